using Calendaring.Availability;
using Calendaring.Events.Index;
using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Events.Busy;

/// <summary>The time that an occurrence takes up, which is the same for every viewer.</summary>
internal static class BusyTime
{
    /// <summary>An all-day one takes up its dates in the calendar's own zone.</summary>
    public static Stretch Of(in Entry entry, CalendarSettings settings) =>
        entry.IsAllDay && settings.DaysFromHome > 0
            ? Stretch.Of(entry.Days, new ZoneClock(settings.HomeZone))
            : entry.Time;
}
