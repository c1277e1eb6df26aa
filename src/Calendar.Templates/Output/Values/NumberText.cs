using System.Globalization;
using Calendaring.Time;

namespace Calendaring.Templates.Output.Values;

/// <summary>Writes numbers as text. Methods that take a span return the length written.</summary>
internal static class NumberText
{
    /// <summary>Room for any long, double or decimal in the invariant culture.</summary>
    public const int MaxLength = 40;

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
    /// decimals. Layouts print two such numbers for each event.
    /// </summary>
    public static int WriteDouble(Span<char> destination, double value)
    {
        var isPlainZero = value == 0 && double.IsPositive(value);
        if (isPlainZero || value is >= LeastInMillionths and < TooLargeForMillionths)
        {
            var nearestMillionths = (long)(value * Million + 0.5);
            if ((double)nearestMillionths / Million == value)
                return WriteMillionths(destination, nearestMillionths);
        }
        return Write(destination, value);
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
        const int Decimals = 6;

        var (units, fraction) = Math.DivRem(millionths, Million);
        var point = Digits.Whole(destination, units);
        if (fraction == 0)
            return point;

        destination[point] = '.';
        var first = point + 1;
        Digits.Pair(destination, first, (int)fraction / 10_000);
        Digits.Pair(destination, first + 2, (int)fraction / 100 % 100);
        Digits.Pair(destination, first + 4, (int)fraction % 100);
        return destination[..(first + Decimals)].TrimEnd('0').Length;
    }
}
