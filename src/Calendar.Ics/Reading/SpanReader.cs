using Calendaring.Ics.Syntax;
using Calendaring.Time;

namespace Calendaring.Ics.Reading;

/// <summary>Reads an event's start and its end, and makes them agree on whether it is all-day.</summary>
internal sealed class SpanReader(TimeReader times, SourceCalendar calendar, Warnings warnings)
{
    /// <summary>Beside DURATION, DTEND decides.</summary>
    /// <param name="start">As it was read, with its zone.</param>
    /// <param name="properties">The event's.</param>
    public EventTimes Read(EventTime start, Properties properties)
    {
        EventTime end = default;
        Period? duration = null;
        if (properties.First(PropertyName.End) is { } endLine)
        {
            (start, end) = InOneForm(start, times.ReadTime(endLine), endLine);
        }
        else if (properties.First(PropertyName.Duration) is { } durationLine)
        {
            duration = times.ReadDuration(durationLine, durationLine.Value);
            start = TimedUnlessWholeDays(start, duration, durationLine);
        }

        if (
            start.HasTimeOfDay
            && properties.First(PropertyName.OutlookAllDay) is { } flag
            && flag.Says("TRUE"u8)
        )
        {
            if (AsWholeDays(start, end, duration) is { } days)
                return days;
            warnings.Add(
                flag,
                "The event does not run from midnight to midnight, and keeps its times."
            );
        }

        // Left on the wall clock, an end after a skipped hour is not taken to be before its start.
        var isOnStartsClock = start.Zone is null || end.Zone == start.Zone;
        return new EventTimes(
            OnWallClock(start),
            start.Zone,
            isOnStartsClock ? OnWallClock(end) : end,
            duration
        );
    }

    /// <summary>The time as it is written, with no zone. A date stays a date.</summary>
    private static EventTime OnWallClock(EventTime time) =>
        time.IsInstant ? new EventTime(TimeForm.WallClock, time.Ticks) : time;

    private static bool IsMidnight(EventTime time) => Epoch.TickOfDay(time.Ticks) == 0;

    private static bool IsWholeDays(Period duration) =>
        (
            duration.Hours * NodaConstants.SecondsPerHour
            + duration.Minutes * NodaConstants.SecondsPerMinute
            + duration.Seconds
        ) % NodaConstants.SecondsPerDay
        == 0;

    /// <summary>A day's midnight, on the clock of another time.</summary>
    private static EventTime MidnightOf(int day, EventTime like)
    {
        var ticks = Epoch.Clamp(Epoch.Midnight(day));
        return like.Zone is { } zone
            ? TimeReader.InZone(ticks, new ZoneClock(zone))
            : new EventTime(TimeForm.WallClock, ticks);
    }

    private (EventTime Start, EventTime End) InOneForm(
        EventTime start,
        EventTime end,
        Property endLine
    )
    {
        if (start.HasTimeOfDay == end.HasTimeOfDay)
            return (start, end);

        if (start.HasTimeOfDay)
        {
            warnings.AddMended(
                endLine,
                "It is a date and the start is a time, so the event ends at a midnight."
            );
            return (start, MidnightOf(end.Day == start.Day ? end.Day + 1 : end.Day, like: start));
        }

        if (IsMidnight(end))
        {
            warnings.AddMended(
                endLine,
                "It is a midnight and the start is a date, so it was read as a date."
            );
            return (start, EventTime.OfDay(end.Day));
        }

        warnings.AddMended(
            endLine,
            "It is a time and the start is a date, so the event starts at midnight."
        );
        return (MidnightOf(start.Day, like: end), end);
    }

    private EventTime TimedUnlessWholeDays(EventTime start, Period duration, Property durationLine)
    {
        if (start.HasTimeOfDay || IsWholeDays(duration))
            return start;

        warnings.AddMended(
            durationLine,
            "It is not whole days and the start is a date, so the event starts at midnight."
        );
        return MidnightOf(start.Day, like: start);
    }

    /// <summary>Null unless both ends are midnights. One in UTC may be a midnight somewhere else.</summary>
    private EventTimes? AsWholeDays(EventTime start, EventTime end, Period? duration)
    {
        var span = end.HasValue ? TimeSpan.FromTicks(end.Ticks - start.Ticks) : TimeSpan.Zero;
        var days = (int)Math.Round(span.TotalDays);

        // The end may be the day's last minute, or lie beyond a clock change.
        var slack =
            start.Zone == DateTimeZone.Utc && days > 0
                ? TimeSpan.FromHours(1)
                : TimeSpan.FromMinutes(1);
        var isWhole =
            (span - TimeSpan.FromDays(days)).Duration() <= slack
            && (duration is null || IsWholeDays(duration));
        var isMidnightSomewhere = IsMidnight(start) || (start.Zone == DateTimeZone.Utc && days > 0);
        if (!isWhole || !isMidnightSomewhere || days < 0)
            return null;

        var first = SeriesStarts.DayMeantBy(start, calendar.SuggestedZone);
        var afterLast = end.HasValue
            ? EventTime.OfDay(Math.Min(first + days, Epoch.MaxDay))
            : default;
        return new EventTimes(EventTime.OfDay(first), Zone: null, afterLast, duration);
    }
}
