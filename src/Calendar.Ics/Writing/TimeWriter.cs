using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Values;
using Calendaring.Time;

namespace Calendaring.Ics.Writing;

/// <summary>
/// Writes when an event is: a single one in UTC, and a series in its own zone, which the rule
/// needs.
/// </summary>
internal sealed class TimeWriter<T>(LineWriter lines, UsedZones zones)
{
    public void Write(FeedEvent<T> item)
    {
        var clock = new ZoneClock(item.Series?.Zone ?? DateTimeZone.Utc);
        if (item.First.IsAllDay)
            WriteDays(item.Days);
        else
            WriteTimes(item, clock);

        if (item.Series is { } series)
            WriteRepeats(series, clock);
    }

    /// <summary>The length as days on the wall clock, and then elapsed ticks.</summary>
    private static (long Days, long Ticks) LengthOf(FeedEvent<T> item)
    {
        if (item.Series?.NominalLength is { DateParts: { } period } nominal)
            return ((long)period.Weeks * NodaConstants.DaysPerWeek + period.Days, nominal.Ticks);

        return (Days: 0, item.End - item.Start);
    }

    /// <summary>
    /// Whether its wall-clock time leads back to an instant. The second pass through a repeated
    /// hour does not.
    /// </summary>
    private static bool HasOwnWallTime(long utcTicks, ZoneClock clock) =>
        clock.ToUtc(clock.ToWall(utcTicks)) == utcTicks;

    private void WriteDays(DayRange days)
    {
        WriteDate("DTSTART", days.First * TimeSpan.TicksPerDay);

        // DTEND is the day after the last, and the year 9999 is followed by none.
        if (days.Last < Epoch.MaxDay)
            WriteDate("DTEND", (days.Last + 1) * TimeSpan.TicksPerDay);
        else
            lines.Write("DURATION", IcsDuration.FormatDays(days.Count));
    }

    private void WriteTimes(FeedEvent<T> item, ZoneClock clock)
    {
        var wallStart = item.Series?.WallStart ?? item.Start;
        WriteWallTime("DTSTART", wallStart, clock.Zone);

        var length = LengthOf(item);
        var seconds = length.Ticks / TimeSpan.TicksPerSecond;
        var wallEnd = clock.ToWall(item.End);

        // Where the clocks change during it, or it lies in a repeated hour, readers would disagree
        // about the length from two wall-clock times.
        var endTellsLength =
            length.Days == 0
            && wallEnd - wallStart == length.Ticks
            && HasOwnWallTime(item.End, clock)
            && HasOwnWallTime(item.Start, clock);
        if (!endTellsLength)
            lines.Write("DURATION", IcsDuration.Format(length.Days, seconds));
        else if (seconds > 0)
            WriteWallTime("DTEND", wallEnd, clock.Zone);
    }

    private void WriteRepeats(FeedSeries series, ZoneClock clock)
    {
        var dates = new RepeatDates(series, clock);
        lines.Write("RRULE", series.StandardRule(clock)?.ToString());
        foreach (var start in dates.Added)
            WriteStart("RDATE", start, series, clock);
        foreach (var start in dates.Excluded)
            WriteStart("EXDATE", start, series, clock);
    }

    private void WriteStart(string name, long start, FeedSeries series, ZoneClock clock)
    {
        if (series.IsAllDay)
            WriteDate(name, start);
        else if (HasOwnWallTime(start, clock))
            WriteWallTime(name, clock.ToWall(start), clock.Zone);
        else
            lines.Write(name, IcsTime.FormatUtc(start));
    }

    private void WriteDate(string name, long ticks) =>
        lines.Write($"{name};VALUE=DATE", IcsTime.FormatDate(ticks));

    private void WriteWallTime(string name, long wallTicks, DateTimeZone zone)
    {
        var isAlwaysUtc = zone is { MinOffset.Seconds: 0, MaxOffset.Seconds: 0 };
        if (isAlwaysUtc)
        {
            lines.Write(name, IcsTime.FormatUtc(wallTicks));
            return;
        }

        var id = zones.Use(zone, wallTicks);
        var parameter = id.AsSpan().ContainsAny(":;,") ? $"\"{id}\"" : id;
        lines.Write($"{name};TZID={parameter}", IcsTime.FormatWallClock(wallTicks));
    }
}
