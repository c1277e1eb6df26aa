using System.Globalization;
using System.Runtime.CompilerServices;

namespace Calendaring.Time;

/// <summary>
/// Writes the small numbers that markup is full of, faster than the general formatter.
/// </summary>
internal static class Digits
{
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
        if (value is < 0 or > 9_999)
            return value.TryFormat(
                destination,
                out var written,
                default,
                CultureInfo.InvariantCulture
            )
                ? written
                : 0;
        var count =
            value < 10 ? 1
            : value < 100 ? 2
            : value < 1_000 ? 3
            : 4;
        for (var (at, rest) = (count - 1, (uint)value); at >= 0; at--, rest /= 10)
            destination[at] = (char)('0' + rest % 10);
        return count;
    }
}
