using System.Globalization;
using Calendaring.Time;

namespace Calendaring.Ics.Values;

/// <summary>
/// DATE and DATE-TIME values, such as 20260609 and 20260609T080000Z. They are written to the
/// second, and within the years 1 to 9999, which are all that the format has.
/// </summary>
internal static class IcsTime
{
    private const string DatePattern = "yyyyMMdd";
    private const string TimePattern = "yyyyMMdd'T'HHmmss";
    private const string TimePatternWithoutSeconds = "yyyyMMdd'T'HHmm";
    private const int DateLength = 8;
    private const int TimeLength = 15;

    private static readonly string[] Patterns =
    [
        TimePattern,
        DatePattern,
        TimePatternWithoutSeconds,
    ];

    /// <summary>A date, a wall-clock time or a UTC time; no value if it is none of those.</summary>
    public static EventTime Parse(string text)
    {
        var digits = text.Trim().ToUpperInvariant();
        var isUtc = digits.EndsWith('Z');
        if (isUtc)
            digits = digits[..^1];

        if (!TryParseDigits(WithoutLeapSecond(digits), out var time))
            return default;

        var ticks = time.Ticks - Epoch.BclTicks;
        if (digits.Length == DateLength)
            return new EventTime(TimeForm.Date, ticks);
        return new EventTime(isUtc ? TimeForm.Utc : TimeForm.WallClock, ticks);
    }

    public static string FormatDate(long ticks) => Format(ticks, DatePattern);

    public static string FormatWallClock(long ticks) => Format(ticks, TimePattern);

    public static string FormatUtc(long ticks) => Format(ticks, TimePattern) + "Z";

    /// <summary>
    /// Whether a UTC time looks like the next day's midnight somewhere east of Greenwich: it is
    /// after noon, and on a quarter of an hour, as every zone's offset is.
    /// </summary>
    public static bool IsEasternMidnight(long ticks)
    {
        const int Noon = 12 * 60;
        const int QuarterHour = 15;

        var minute = Epoch.MinuteOfDay(ticks);
        return minute > Noon && minute % QuarterHour == 0;
    }

    /// <summary>The format allows a second numbered 60, which is read as the one before.</summary>
    private static string WithoutLeapSecond(string digits) =>
        digits is { Length: TimeLength } and [.., '6', '0'] ? digits[..^2] + "59" : digits;

    private static bool TryParseDigits(string digits, out DateTime time) =>
        DateTime.TryParseExact(
            digits,
            Patterns,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out time
        );

    private static string Format(long ticks, string pattern)
    {
        var time = new DateTime(Math.Clamp(ticks + Epoch.BclTicks, 0, DateTime.MaxValue.Ticks));
        return time.ToString(pattern, CultureInfo.InvariantCulture);
    }
}
