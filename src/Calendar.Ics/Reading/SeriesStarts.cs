using Calendaring.Ics.Values;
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
            return EventTime.OfDay(DayMeantBy(time));
        if (series.Zone is not { } zone)
            return new EventTime(TimeForm.WallClock, time.Ticks);

        var utcTicks = time.IsInstant ? time.UtcTicks : new ZoneClock(zone).ToUtc(time.Ticks);
        return new EventTime(TimeForm.Utc, Epoch.Clamp(utcTicks));
    }

    /// <summary>A day's local midnight, written in UTC, may fall on the day before.</summary>
    private static int DayMeantBy(EventTime time)
    {
        var meansNextDay = time.Zone == DateTimeZone.Utc && IcsTime.IsEasternMidnight(time.Ticks);
        return Math.Min(meansNextDay ? time.Day + 1 : time.Day, Epoch.MaxDay);
    }
}
