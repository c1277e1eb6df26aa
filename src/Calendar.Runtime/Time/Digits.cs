using System.Globalization;
using System.Runtime.CompilerServices;

namespace Calendaring.Time;

/// <summary>
/// Writes the small numbers that markup is full of, faster than the general formatter.
/// </summary>
internal static class Digits
{
    /// <summary>The numbers from 00 to 99. Looking one up is faster than dividing by ten.</summary>
    private const string Pairs =
        "00010203040506070809"
        + "10111213141516171819"
        + "20212223242526272829"
        + "30313233343536373839"
        + "40414243444546474849"
        + "50515253545556575859"
        + "60616263646566676869"
        + "70717273747576777879"
        + "80818283848586878889"
        + "90919293949596979899";

    /// <summary>Two digits, for 0 to 99.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Pair(Span<char> destination, int at, int value) =>
        Pairs.AsSpan(2 * value, length: 2).CopyTo(destination.Slice(at, length: 2));

    /// <summary>Any whole number. Returns how many characters it took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Whole(Span<char> destination, long value)
    {
        if (value is < 0 or >= 10_000)
            return AnyWhole(destination, value);
        if (value < 100)
            return UnderHundred(destination, (int)value);

        var (hundreds, rest) = Math.DivRem((uint)value, 100);
        var length = UnderHundred(destination, (int)hundreds);
        Pair(destination, length, (int)rest);
        return length + 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int UnderHundred(Span<char> destination, int value)
    {
        if (value < 10)
        {
            destination[0] = (char)('0' + value);
            return 1;
        }

        Pair(destination, at: 0, value);
        return 2;
    }

    private static int AnyWhole(Span<char> destination, long value)
    {
        var culture = CultureInfo.InvariantCulture;
        var fits = value.TryFormat(destination, out var written, provider: culture);
        return fits ? written : 0;
    }
}
