using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.Values;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Ics.Reading;

/// <summary>
/// Matches the times that name occurrences (EXDATE, RDATE, RECURRENCE-ID) to their series. Programs
/// often write them in another form than the series' start.
/// </summary>
internal static class SeriesStarts
{
    /// <summary>
    /// A date for an all-day series, a wall-clock time for a floating one, and otherwise an
    /// instant. A date always stays a date.
    /// </summary>
    public static EventTime InTermsOf(IcsEvent series, EventTime time)
    {
        if (time.Form == TimeForm.Date)
            return time;
        if (series.IsAllDay)
            return EventTime.OfDay(DayMeantBy(time, series.Origin.Calendar.SuggestedZone));
        if (series.Zone is not { } zone)
            return new EventTime(TimeForm.WallClock, time.Ticks);

        var utcTicks = time.IsInstant ? time.UtcTicks : new ZoneClock(zone).ToUtc(time.Ticks);
        return new EventTime(TimeForm.Utc, Epoch.Clamp(utcTicks));
    }

    /// <summary>
    /// The same, for a time that must be an occurrence already. Exchange may name one by its day's
    /// midnight, which is taken to be that day's occurrence where the series has none at midnight.
    /// </summary>
    public static EventTime OccurrenceOf(
        IcsEvent series,
        EventTime time,
        Property line,
        Warnings warnings
    )
    {
        var start = InTermsOf(series, time);
        var isExact = !start.HasTimeOfDay || series.Origin.Calendar.IsOwn;
        if (isExact || series.Rule is not { } rule || !HasOneTimeOfDay(rule))
            return start;

        var wall = WallOf(series, start);
        var usualTime = Epoch.TickOfDay(series.Start.Ticks);
        var midnight = Epoch.TickOfDay(wall) == 0 ? wall : time.Ticks;
        var isAdded = Array.Exists(series.Added, added => added.UtcTicks == start.UtcTicks);
        if (Epoch.TickOfDay(wall) == usualTime || Epoch.TickOfDay(midnight) != 0 || isAdded)
            return start;

        warnings.AddMended(
            line,
            "It names a midnight, and was taken to mean that day's occurrence."
        );
        return InTermsOf(series, new EventTime(TimeForm.WallClock, midnight + usualTime));
    }

    /// <summary>One of a series' starts, on its wall clock. A date takes its time of day.</summary>
    public static long WallOf(IcsEvent series, EventTime start)
    {
        if (!start.HasTimeOfDay)
            return start.Ticks + Epoch.TickOfDay(series.Start.Ticks);

        return start.IsInstant && series.Zone is { } zone
            ? new ZoneClock(zone).ToWall(start.UtcTicks)
            : start.Ticks;
    }

    /// <summary>A day's local midnight or last second, written in UTC, may fall on another day.</summary>
    /// <param name="time">As it was written.</param>
    /// <param name="feedZone">The zone that the feed suggests; null for none.</param>
    public static int DayMeantBy(EventTime time, DateTimeZone? feedZone)
    {
        const long LastSecond = TimeSpan.TicksPerDay - TimeSpan.TicksPerSecond;
        if (time.Zone != DateTimeZone.Utc)
            return time.Day;

        var wall = feedZone is null ? time.Ticks : new ZoneClock(feedZone).ToWall(time.Ticks);
        if (Epoch.TickOfDay(wall) is 0 or LastSecond)
            return Math.Clamp(Epoch.DayOf(wall), -Epoch.BclDay, Epoch.MaxDay);

        var isWest = wall < time.Ticks;
        var meansNextDay = !isWest && IcsTime.IsEasternMidnight(time.Ticks);
        return Math.Min(meansNextDay ? time.Day + 1 : time.Day, Epoch.MaxDay);
    }

    private static bool HasOneTimeOfDay(RepeatRule rule) =>
        FeedBridge.PartsOf(rule)
            is { Frequency: >= Frequency.Daily, Hours: [], Minutes: [], Seconds: [] };
}
