using System.Globalization;
using System.Runtime.CompilerServices;

namespace Calendaring.Time;

/// <summary>
/// Writes the small numbers that markup is full of, faster than the general formatter.
/// </summary>
internal static class Digits
{
    private const int MaxSmallNumber = 9_999;

    /// <summary>Two digits, for 0 to 99.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Pair(Span<char> destination, int at, int value)
    {
        var (tens, ones) = Math.DivRem((uint)value, 10);
        destination[at + 1] = (char)('0' + ones);
        destination[at] = (char)('0' + tens);
    }

    /// <summary>Any whole number. Returns how many characters it took.</summary>
    public static int Whole(Span<char> destination, long value)
    {
        if (value is < 0 or > MaxSmallNumber)
        {
            var culture = CultureInfo.InvariantCulture;
            var fits = value.TryFormat(destination, out var written, provider: culture);
            return fits ? written : 0;
        }

        var length = value switch
        {
            < 10 => 1,
            < 100 => 2,
            < 1_000 => 3,
            _ => 4,
        };
        var rest = (uint)value;
        for (var at = length - 1; at >= 0; at--)
        {
            destination[at] = (char)('0' + rest % 10);
            rest /= 10;
        }

        return length;
    }
}
