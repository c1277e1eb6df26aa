using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Calendaring.Templates.Output.Values;

namespace Calendaring.CompilerServices;

/// <summary>
/// A template's number: whole, double or decimal, as its operands make it. <c>default</c> is null.
/// Both template paths calculate with it, so they agree to the last digit.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[StructLayout(LayoutKind.Explicit)]
public readonly partial struct Number
{
    [FieldOffset(0)]
    private readonly long whole;

    [FieldOffset(0)]
    private readonly double real;

    [FieldOffset(0)]
    private readonly decimal exact;

    [FieldOffset(16)]
    private readonly Kind kind;

    private Number(long value) => (whole, kind) = (value, Kind.Whole);

    private Number(double value) => (real, kind) = (value, Kind.Double);

    private Number(decimal value) => (exact, kind) = (value, Kind.Decimal);

    /// <summary>An operation is done in the later kind of its two operands.</summary>
    private enum Kind : byte
    {
        Null,
        Whole,
        Double,
        Decimal,
    }

    /// <summary>False for null.</summary>
    public bool HasValue => kind != Kind.Null;

    internal bool IsWhole => kind == Kind.Whole;

    internal double AsDouble =>
        kind switch
        {
            Kind.Double => real,
            Kind.Decimal => (double)exact,
            _ => whole,
        };

    private decimal AsDecimal =>
        kind switch
        {
            Kind.Decimal => exact,
            Kind.Double => (decimal)real,
            _ => whole,
        };

    /// <summary>A whole number.</summary>
    public static Number Of(long? value) => value is { } given ? new(given) : default;

    /// <inheritdoc cref="OfDouble(double?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Number OfDouble(double value) => new(value);

    /// <summary>A double.</summary>
    public static Number OfDouble(double? value) => value is { } given ? new(given) : default;

    /// <summary>The double with the same digits as the float: 0.1f is 0.1.</summary>
    public static Number OfSingle(float? value)
    {
        Span<char> digits = stackalloc char[32];
        return
            value is { } given
            && given.TryFormat(digits, out var written, "R", CultureInfo.InvariantCulture)
            ? new(double.Parse(digits[..written], CultureInfo.InvariantCulture))
            : default;
    }

    /// <summary>A decimal.</summary>
    public static Number OfDecimal(decimal? value) => value is { } given ? new(given) : default;

    /// <summary>A whole number, or a decimal if it is too large for one.</summary>
    public static Number OfUnsigned(ulong? value) =>
        value > long.MaxValue ? OfDecimal(value) : Of((long?)value);

    /// <summary>A boxed number, or null.</summary>
    public static Number Unbox(object? value) =>
        TryUnbox(value, out var number)
            ? number
            : throw new InvalidCastException(
                $"A number is needed, but the value is {ValueText.KindOf(value)}."
            );

    /// <summary>The value as lists and objects hold it.</summary>
    public object? Box() =>
        kind switch
        {
            Kind.Whole when whole is >= int.MinValue and <= int.MaxValue => (int)whole,
            Kind.Whole => whole,
            Kind.Double => real,
            Kind.Decimal => exact,
            _ => null,
        };

    /// <summary>The nearest int, for an index or a count. Null is zero.</summary>
    public int ToInt32() =>
        kind switch
        {
            Kind.Double => Convert.ToInt32(real),
            Kind.Decimal => Convert.ToInt32(exact),
            _ => Convert.ToInt32(whole),
        };

    /// <summary>The nearest value of a delegate's parameter type. Null is zero.</summary>
    public TNumber To<TNumber>()
        where TNumber : struct, INumber<TNumber>
    {
        var dropsFraction = TNumber.IsZero(TNumber.CreateTruncating(0.5));
        return kind switch
        {
            Kind.Double => TNumber.CreateChecked(dropsFraction ? Math.Round(real) : real),
            Kind.Decimal => TNumber.CreateChecked(dropsFraction ? Math.Round(exact) : exact),
            _ => TNumber.CreateChecked(whole),
        };
    }

    /// <summary>The same, keeping null.</summary>
    public TNumber? ToNullable<TNumber>()
        where TNumber : struct, INumber<TNumber> => HasValue ? To<TNumber>() : null;

    /// <summary>The number in the invariant culture; empty for null.</summary>
    public override string ToString()
    {
        Span<char> text = stackalloc char[40];
        return new(text[..Format(text)]);
    }

    internal static bool TryUnbox(object? value, out Number number)
    {
        number = value switch
        {
            int given => new((long)given),
            long given => new(given),
            decimal given => new(given),
            double given => new(given),
            float given => OfSingle(given),
            ulong given => OfUnsigned(given),
            sbyte or byte or short or ushort or uint => new(
                Convert.ToInt64(value, CultureInfo.InvariantCulture)
            ),
            _ => default,
        };
        return number.HasValue || value is null;
    }

    internal long ToWhole() =>
        IsWhole ? whole
        : HasValue && decimal.IsInteger(AsDecimal) ? (long)AsDecimal
        : throw new InvalidCastException(
            $"A whole number is needed, but the value is {(HasValue ? ToString() : "null")}."
        );

    internal int Format(Span<char> destination)
    {
        var written = 0;
        if (
            kind == Kind.Double
            && real is >= 0.0001 and < 1e9
            && (long)(real * 1e6 + 0.5) is var millionths
            && millionths / 1e6 == real
        )
            return FormatMillionths(destination, millionths);
        _ = kind switch
        {
            Kind.Whole => whole.TryFormat(
                destination,
                out written,
                default,
                CultureInfo.InvariantCulture
            ),
            Kind.Double => real.TryFormat(
                destination,
                out written,
                default,
                CultureInfo.InvariantCulture
            ),
            Kind.Decimal => exact.TryFormat(
                destination,
                out written,
                default,
                CultureInfo.InvariantCulture
            ),
            _ => true,
        };
        return written;
    }

    /// <summary>
    /// The same digits as the general method gives, several times as fast. Layouts print two such
    /// numbers for each event.
    /// </summary>
    private static int FormatMillionths(Span<char> destination, long millionths)
    {
        var (units, fraction) = Math.DivRem(millionths, 1_000_000);
        var written = Digits.Whole(destination, units);
        if (fraction == 0)
            return written;
        destination[written] = '.';
        Digits.Pair(destination, written + 1, (int)fraction / 10_000);
        Digits.Pair(destination, written + 3, (int)fraction / 100 % 100);
        Digits.Pair(destination, written + 5, (int)fraction % 100);
        return destination[..(written + 7)].TrimEnd('0').Length;
    }
}
