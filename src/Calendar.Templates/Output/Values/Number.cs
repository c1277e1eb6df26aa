using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using Calendaring.Shared.Parsing;
using Calendaring.Templates.Output.Values;

namespace Calendaring.CompilerServices;

/// <summary>
/// A template's number: whole, double or decimal, as its operands make it. <c>default</c> is null.
/// Both template paths calculate with it, so they agree to the last digit.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly partial struct Number
{
    // The three kinds of value share these bits, and only a decimal needs the high half. Unlike
    // fields that overlap, plain ones can stay in registers.
    private readonly long low;
    private readonly long high;
    private readonly Kind kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Number(long value)
    {
        low = value;
        kind = Kind.Whole;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Number(double value)
    {
        low = BitConverter.DoubleToInt64Bits(value);
        kind = Kind.Double;
    }

    private Number(decimal value)
    {
        (low, high) = Unsafe.BitCast<decimal, DecimalBits>(value);
        kind = Kind.Decimal;
    }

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

    internal bool IsDecimal => kind == Kind.Decimal;

    internal bool IsDouble => kind == Kind.Double;

    internal double AsDouble
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (IsDouble)
                return Real;
            return IsDecimal ? (double)ExactOf(low, high) : Whole;
        }
    }

    internal decimal AsDecimal
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ToDecimal(kind, low, high);
    }

    private long Whole => low;

    private double Real => BitConverter.Int64BitsToDouble(low);

    private decimal Exact => ExactOf(low, high);

    /// <inheritdoc cref="Of(long?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Number Of(long value) => new(value);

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
        if (value is not { } given)
            return default;

        Span<char> digits = stackalloc char[NumberText.MaxLength];
        var written = NumberText.Write(digits, given);
        return new Number(double.Parse(digits[..written], CultureInfo.InvariantCulture));
    }

    /// <summary>A decimal.</summary>
    public static Number OfDecimal(decimal? value) => value is { } given ? new(given) : default;

    /// <summary>A whole number, or a decimal if it is too large for one.</summary>
    public static Number OfUnsigned(ulong? value) =>
        value > long.MaxValue ? OfDecimal(value) : Of((long?)value);

    /// <summary>A boxed number, or null.</summary>
    public static Number Unbox(object? value)
    {
        if (TryUnbox(value, out var number))
            return number;

        var given = ValueKinds.Describe(value);
        var hint = ValueKinds.IsList(value) ? LeftOutUses.CalculatingWithAList : "";
        throw new InvalidCastException($"A number is needed, but the value is {given}.{hint}");
    }

    /// <summary>The value as lists and objects hold it.</summary>
    public object? Box() =>
        kind switch
        {
            Kind.Whole when Whole is >= int.MinValue and <= int.MaxValue => (int)Whole,
            Kind.Whole => Whole,
            Kind.Double => Real,
            Kind.Decimal => Exact,
            _ => null,
        };

    /// <summary>The nearest int, for an index or a count. Null is zero.</summary>
    public int ToInt32() =>
        kind switch
        {
            Kind.Double => Convert.ToInt32(Real),
            Kind.Decimal => Convert.ToInt32(Exact),
            _ => Convert.ToInt32(Whole),
        };

    /// <summary>The nearest value of a delegate's parameter type. Null is zero.</summary>
    public TNumber To<TNumber>()
        where TNumber : struct, INumber<TNumber>
    {
        // A conversion to a whole type would cut the fraction off, not round it.
        var dropsFraction = TNumber.IsZero(TNumber.CreateTruncating(0.5));
        return kind switch
        {
            Kind.Double => TNumber.CreateChecked(dropsFraction ? Math.Round(Real) : Real),
            Kind.Decimal => TNumber.CreateChecked(dropsFraction ? Math.Round(Exact) : Exact),
            _ => TNumber.CreateChecked(Whole),
        };
    }

    /// <summary>The same, keeping null.</summary>
    public TNumber? ToNullable<TNumber>()
        where TNumber : struct, INumber<TNumber> => HasValue ? To<TNumber>() : null;

    /// <summary>The number in the invariant culture; empty for null.</summary>
    public override string ToString()
    {
        Span<char> text = stackalloc char[NumberText.MaxLength];
        var written = Format(text);
        return new string(text[..written]);
    }

    /// <summary>Whether the value is a number of any .NET type, or null.</summary>
    internal static bool TryUnbox(object? value, out Number number)
    {
        number = value switch
        {
            int given => new Number((long)given),
            long given => new Number(given),
            decimal given => new Number(given),
            double given => new Number(given),
            float given => OfSingle(given),
            ulong given => OfUnsigned(given),
            sbyte or byte or short or ushort or uint => new Number(
                Convert.ToInt64(value, CultureInfo.InvariantCulture)
            ),
            _ => default,
        };
        return number.HasValue || value is null;
    }

    /// <summary>The exact value. Null and a number with a fraction have none.</summary>
    internal long ToWhole()
    {
        if (IsWhole)
            return Whole;
        if (HasValue && decimal.IsInteger(AsDecimal))
            return (long)AsDecimal;

        var given = HasValue ? ToString() : "null";
        throw new InvalidCastException($"A whole number is needed, but the value is {given}.");
    }

    /// <summary>Writes the number in the invariant culture, and returns the length.</summary>
    internal int Format(Span<char> destination) =>
        kind switch
        {
            Kind.Whole => NumberText.Write(destination, Whole),
            Kind.Double => NumberText.WriteDouble(destination, Real),
            Kind.Decimal => NumberText.Write(destination, Exact),
            _ => 0,
        };

    /// <summary>
    /// It takes the fields one by one. A number that any call takes whole has to live in memory,
    /// even where that call is never made.
    /// </summary>
    private static decimal ToDecimal(Kind kind, long low, long high) =>
        kind switch
        {
            Kind.Decimal => ExactOf(low, high),
            Kind.Double => (decimal)BitConverter.Int64BitsToDouble(low),
            _ => low,
        };

    private static decimal ExactOf(long low, long high) =>
        Unsafe.BitCast<DecimalBits, decimal>(new DecimalBits(low, high));

    private readonly record struct DecimalBits(long Low, long High);
}
