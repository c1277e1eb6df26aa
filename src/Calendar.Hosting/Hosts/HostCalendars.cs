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
    ) => host.CalendarOf(await host.LoadAsync(days));

    public static async Task<EventCalendar<T>> OccupantsAsync<T>(
        this ICalendarHost<T> host,
        DayRange days
    ) => host.CalendarOf(await host.LoadOccupantsAsync(days));
}
