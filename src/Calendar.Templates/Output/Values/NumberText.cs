using System.Globalization;
using System.Runtime.CompilerServices;
using Calendaring.Time;

namespace Calendaring.Templates.Output.Values;

/// <summary>Writes numbers as text. Methods that take a span return the length written.</summary>
internal static class NumberText
{
    /// <summary>Room for any long, double or decimal in the invariant culture.</summary>
    public const int MaxLength = 40;

    /// <summary>The decimals of a count of millionths.</summary>
    public const int FractionDecimals = 6;

    private const int Million = 1_000_000;

    /// <summary>The general method writes a smaller double with an exponent.</summary>
    private const double LeastInMillionths = 0.0001;

    /// <summary>
    /// From here on, six decimals would need more than a double's 15 safe digits.
    /// </summary>
    private const double TooLargeForMillionths = 1e9;

    /// <summary>The general method, in the invariant culture.</summary>
    public static int Write<TNumber>(Span<char> destination, TNumber value)
        where TNumber : struct, ISpanFormattable
    {
        value.TryFormat(
            destination,
            out var written,
            format: default,
            CultureInfo.InvariantCulture
        );
        return written;
    }

    /// <summary>
    /// The same digits as the general method gives, several times as fast for a double of up to six
    /// decimals.
    /// </summary>
    public static int WriteDouble(Span<char> destination, double value)
    {
        var isPlainZero = value == 0 && double.IsPositive(value);
        if (isPlainZero || value is >= LeastInMillionths and < TooLargeForMillionths)
        {
            var nearestMillionths = double.ConvertToIntegerNative<long>(value * Million + 0.5);
            if ((double)nearestMillionths / Million == value)
                return WriteMillionths(destination, nearestMillionths);
        }
        return Write(destination, value);
    }

    /// <summary>
    /// Whether it is below one and, however it is rounded, prints with no exponent. Layouts print
    /// two such numbers for each event.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFraction(double value) => value is >= LeastInMillionths and < 1;

    /// <summary>Rounds a fraction as <see cref="Math.Round(double, int)"/> does.</summary>
    /// <param name="fraction">See <see cref="IsFraction"/>.</param>
    /// <param name="decimals">Up to <see cref="FractionDecimals"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint ToMillionths(double fraction, int decimals)
    {
        ReadOnlySpan<int> powersOfTen = [1, 10, 100, 1_000, 10_000, 100_000, Million];
        var digits = double.ConvertToIntegerNative<int>(
            Math.Round(fraction * powersOfTen[decimals])
        );
        return (uint)(digits * powersOfTen[FractionDecimals - decimals]);
    }

    /// <summary>Writes a count of millionths, up to a million, as a fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteFraction(Span<char> destination, uint millionths)
    {
        if (millionths == Million)
            return Digits.Whole(destination, 1);

        destination[0] = '0';
        return 1 + WriteDecimals(destination[1..], millionths);
    }

    /// <summary>A number by a template's .NET pattern; empty for null.</summary>
    public static string ByPattern(
        TemplateWriter page,
        Number value,
        string? pattern,
        CultureInfo culture
    )
    {
        // "F999999999" asks for that many digits.
        if (PrecisionOf(pattern) is { } digits)
            page.CheckText(digits);

        var number = value.Box() as IFormattable;
        return number?.ToString(pattern, culture) ?? "";
    }

    /// <summary>The number in a standard pattern such as "F2"; null if there is none.</summary>
    private static long? PrecisionOf(string? pattern)
    {
        if (pattern is not [var letter, .. var rest] || !char.IsAsciiLetter(letter))
            return null;
        return long.TryParse(rest, CultureInfo.InvariantCulture, out var digits) ? digits : null;
    }

    private static int WriteMillionths(Span<char> destination, long millionths)
    {
        var (units, fraction) = Math.DivRem(millionths, Million);
        var point = Digits.Whole(destination, units);
        return point + WriteDecimals(destination[point..], (uint)fraction);
    }

    /// <summary>The point and the decimals, without the zeros at their end. Nothing for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteDecimals(Span<char> destination, uint millionths)
    {
        if (millionths == 0)
            return 0;

        var firstTwo = millionths / 10_000;
        var firstFour = millionths / 100;
        var decimals = destination[..".000000".Length];
        decimals[0] = '.';
        Digits.Pair(decimals, at: 1, (int)firstTwo);
        Digits.Pair(decimals, at: 3, (int)(firstFour - 100 * firstTwo));
        Digits.Pair(decimals, at: 5, (int)(millionths - 100 * firstFour));
        return millionths % 10 == 0 ? decimals.TrimEnd('0').Length : decimals.Length;
    }
}
