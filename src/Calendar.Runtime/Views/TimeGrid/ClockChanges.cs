using Calendaring.Settings;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.TimeGrid;

/// <summary>Finds where a zone's clocks change.</summary>
internal static class ClockChanges
{
    /// <summary>The same for a day's column, which may end in the next day's small hours.</summary>
    public static ClockChange? In(int day, VisibleHours hours, CalendarSettings settings)
    {
        var sameDay = On(day, settings);
        if (!hours.RunsPastMidnight || sameDay?.StartMinute >= hours.TurnMinute)
            return sameDay;

        var nextDay = On(day + 1, settings);
        return nextDay?.StartMinute < hours.TurnMinute
            ? nextDay.FromDayBefore(settings.Text)
            : null;
    }

    /// <summary>
    /// The first change that skips or repeats minutes of a day; null if none does.
    /// </summary>
    public static ClockChange? On(int day, CalendarSettings settings)
    {
        var zone = settings.Zone;
        var midnight = day * TicksPerDay;

        // Whatever the offset, the day lies within a day of its namesake in UTC.
        var from = Instant.FromUnixTimeTicks(midnight - TicksPerDay);
        var until = from + Duration.FromDays(3);

        // Each interval but the first begins with a change.
        foreach (var interval in zone.GetZoneIntervals(from, until).Skip(1))
        {
            var offsetBefore = zone.GetUtcOffset(interval.Start - Duration.Epsilon);
            var sinceMidnight = interval.Start.ToUnixTimeTicks() - midnight;
            var minuteBefore = DayMinutes.FromTicks(sinceMidnight + offsetBefore.Ticks);
            var minuteAfter = DayMinutes.FromTicks(sinceMidnight + interval.WallOffset.Ticks);
            if (minuteBefore != minuteAfter)
                return new ClockChange(minuteBefore, minuteAfter, settings.Text);
        }
        return null;
    }
}
