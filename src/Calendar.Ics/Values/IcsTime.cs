using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Calendaring.Time;

namespace Calendaring.Ics.Values;

/// <summary>
/// DATE and DATE-TIME values, such as 20260609 and 20260609T080000Z. They are written to the
/// second, and within the years 1 to 9999, which are all that the format has.
/// </summary>
internal static partial class IcsTime
{
    private const string DatePattern = "yyyyMMdd";
    private const string TimePattern = "yyyyMMdd'T'HHmmss";
    private const int DateLength = 8;
    private const int TimeLength = 15;
    private const int LeapSecond = 60;

    /// <summary>A date, a wall-clock time or a UTC time; no value if it is none of those.</summary>
    public static EventTime Parse(ReadOnlySpan<byte> text)
    {
        text = text.Trim(" 	"u8);
        var isUtc = text is [.., (byte)'Z' or (byte)'z'];
        if (isUtc)
            text = text[..^1];

        var hasTime = text.Length == TimeLength && text[DateLength] is (byte)'T' or (byte)'t';
        if ((!hasTime && text.Length != DateLength) || DayOf(text[..DateLength]) is not { } day)
            return default;
        if (!hasTime)
            return EventTime.OfDay(day);
        if (SecondOf(text[(DateLength + 1)..]) is not { } second)
            return default;

        return new EventTime(isUtc ? TimeForm.Utc : TimeForm.WallClock, Epoch.TicksAt(day, second));
    }

    /// <summary>
    /// The same, of a time with dashes and colons, no seconds, a fraction, the hour 24 or an offset.
    /// </summary>
    public static EventTime ParseLoosely(string text)
    {
        var match = LooseTime().Match(text.Trim());
        if (!match.Success)
            return default;

        var date = Parse(Encoding.ASCII.GetBytes(match.Result("${year}${month}${day}")));
        if (!date.HasValue || !match.Groups["hour"].Success)
            return date;

        var time = new TimeSpan(
            match.NumberOrZero("hour"),
            match.NumberOrZero("minute"),
            match.NumberOrZero("second")
        );
        if (time > TimeSpan.FromDays(1))
            return default;

        var offset = IcsOffset.Parse(match.Groups["offset"].Value);
        var isInstant = offset is not null || match.Groups["utc"].Success;
        var ticks = Epoch.Clamp(date.Ticks + time.Ticks - (offset?.Ticks ?? 0));
        return new EventTime(isInstant ? TimeForm.Utc : TimeForm.WallClock, ticks);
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

    private static int? DayOf(ReadOnlySpan<byte> yyyymmdd)
    {
        if (
            !int.TryParse(yyyymmdd, NumberStyles.None, CultureInfo.InvariantCulture, out var digits)
        )
            return null;

        var (year, month, day) = InThreeParts(digits);
        var exists =
            year >= 1
            && month is >= 1 and <= 12
            && day >= 1
            && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateOnly(year, month, day).DayNumber - Epoch.BclDay : null;
    }

    /// <summary>The format allows a second numbered 60, which is read as the one before.</summary>
    private static int? SecondOf(ReadOnlySpan<byte> hhmmss)
    {
        if (!int.TryParse(hhmmss, NumberStyles.None, CultureInfo.InvariantCulture, out var digits))
            return null;

        var (hour, minute, second) = InThreeParts(digits);
        if (hour > 23 || minute > 59 || second > LeapSecond)
            return null;

        return hour * NodaConstants.SecondsPerHour
            + minute * NodaConstants.SecondsPerMinute
            + Math.Min(second, LeapSecond - 1);
    }

    /// <summary>The last two have two digits each.</summary>
    private static (int, int, int) InThreeParts(int digits) =>
        (digits / 10_000, digits / 100 % 100, digits % 100);

    [GeneratedRegex(
        """
            ^ (?<year>[0-9]{4}) -? (?<month>[0-9]{2}) -? (?<day>[0-9]{2})
            (?: [T\x20]? (?<hour>[0-2][0-9]) :? (?<minute>[0-5][0-9])
                (?: :? (?<second>[0-5][0-9]) (?:[.][0-9]+)? )?
                (?: (?<utc>Z+) | (?<offset>[-+](?:0[0-9]|1[0-7]):?[0-5][0-9]) )?
            | T
            )? $
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex LooseTime();

    private static string Format(long ticks, string pattern)
    {
        var time = new DateTime(Math.Clamp(ticks + Epoch.BclTicks, 0, DateTime.MaxValue.Ticks));
        return time.ToString(pattern, CultureInfo.InvariantCulture);
    }
}
