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
    public void WriteSingle(FeedEvent<T> item)
    {
        if (item.First.IsAllDay)
            WriteDays(item.Days);
        else
            WriteInstants(item.Start, item.End);
    }

    /// <summary>Writes one occurrence of a series as a single event.</summary>
    public void WriteOccurrence(FeedSeries series, long start, ZoneClock clock)
    {
        var end = Math.Min(series.EndOf(start, clock), Epoch.MaxTicks);
        if (series.IsAllDay)
            WriteDays(new DayRange(Epoch.DayOf(start), Epoch.DayOf(Math.Max(start, end - 1))));
        else
            WriteInstants(start, end);
    }

    /// <summary>Writes a series that has a rule, without its added dates.</summary>
    public void WriteSeries(FeedEvent<T> item, FeedSeries series, RepeatDates dates)
    {
        if (series.IsAllDay)
            WriteDays(item.Days);
        else
            WriteTimes(item, dates.Clock);

        foreach (var rule in series.StandardRules(dates.Clock))
            lines.Write("RRULE", rule.ToString());
        foreach (var start in dates.Excluded)
            WriteStart("EXDATE", start, series, dates.Clock);
    }

    /// <summary>Writes a property that names one of a series' occurrences.</summary>
    public void WriteStart(string name, long start, FeedSeries series, ZoneClock clock)
    {
        if (series.IsAllDay)
            WriteDate(name, start);
        else if (HasOwnWallTime(start, clock))
            WriteWallTime(name, clock.ToWall(start), clock.Zone);
        else
            lines.Write(name, IcsTime.FormatUtc(start));
    }

    /// <summary>Writes the RECURRENCE-ID of an override whose series is not in the feed.</summary>
    public void WriteRecurrenceId(EventTime id)
    {
        const string Name = "RECURRENCE-ID";
        if (!id.HasTimeOfDay)
            WriteDate(Name, id.Ticks);
        else
            lines.Write(
                Name,
                id.IsInstant ? IcsTime.FormatUtc(id.UtcTicks) : IcsTime.FormatWallClock(id.Ticks)
            );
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
        var wallStart = item.Series!.WallStart;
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

    private void WriteInstants(long start, long end)
    {
        lines.Write("DTSTART", IcsTime.FormatUtc(start));
        if (end - start >= TimeSpan.TicksPerSecond)
            lines.Write("DTEND", IcsTime.FormatUtc(end));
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
