using Calendaring.Bridges.Hosting;
using Calendaring.Time;

namespace Calendaring.Hosting.Hosts;

/// <summary>Makes a host's calendars.</summary>
internal static class HostCalendars
{
    /// <summary>A calendar with no records, for its settings.</summary>
    public static EventCalendar<T> Empty<T>(this ICalendarHost<T> host) => host.CalendarOf([]);

    public static CalendarText Text<T>(this ICalendarHost<T> host) =>
        HostBridge.TextOf(host.Empty().Records);

    public static async Task<EventCalendar<T>> CalendarAsync<T>(
        this ICalendarHost<T> host,
        DayRange days
    ) => host.CalendarOf(await host.LoadAsync(host.DaysAtHome(days)));

    public static async Task<EventCalendar<T>> OccupantsAsync<T>(
        this ICalendarHost<T> host,
        DayRange days
    ) => host.CalendarOf(await host.LoadOccupantsAsync(host.DaysAtHome(days)));

    /// <summary>Says which zone a view is in; null if it can only be the calendar's own.</summary>
    public static string? ZoneNote<T>(this ICalendarHost<T> host)
    {
        var empty = host.Empty();
        var mayBeAway = host.Features.InViewersZone || HostBridge.DaysFromHome(empty.Records) > 0;
        return mayBeAway ? HostBridge.ZoneNote(empty.Records) : null;
    }

    /// <summary>Sources count days in the calendar's own zone, whichever it is shown in.</summary>
    private static DayRange DaysAtHome<T>(this ICalendarHost<T> host, DayRange days) =>
        days.WidenedBy(HostBridge.DaysFromHome(host.Empty().Records));
}
