using Calendaring.Time;

namespace Calendaring;

/// <summary>What <c>MapCalendar</c> serves.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarSetup<T>
{
    /// <summary>
    /// Loads at least the records that touch some days. Edits load their record through it too, so
    /// it decides who may see and change what.
    /// </summary>
    public required Func<CalendarRequest, Task<IEnumerable<T>>> Source { get; init; }

    /// <summary>
    /// Makes a calendar of records, with the zone, culture and other settings for this request. It
    /// is also called with no records, to find the days to load.
    /// </summary>
    public required Func<IEnumerable<T>, HttpContext, EventCalendar<T>> Calendar { get; init; }

    /// <summary>
    /// The views to offer. The first is the default. With none, there are a month, a week, a day
    /// and an agenda.
    /// </summary>
    public CalendarViews<T> Views { get; } = [];

    /// <summary>Saves an edit. While it is null, nothing can be edited.</summary>
    public Func<CalendarEdit<T>, Task<EditResult>>? Save { get; init; }

    /// <summary>
    /// Whether this request may edit a record; null for every record that has an id.
    /// </summary>
    public Func<T, HttpContext, bool>? CanEdit { get; init; }

    /// <summary>
    /// What pages call it by, and what its query parameters start with in them; null for the
    /// letters and digits of its route.
    /// </summary>
    public string? Name { get; init; }

    /// <summary>Whether clicking a day of an adjacent month goes to that month.</summary>
    public bool AdjacentDaysChangeMonth { get; init; }

    /// <summary>
    /// Whether a clicked day gets the class <c>selected</c>, and keeps it from page to page.
    /// </summary>
    public bool TracksSelectedDay { get; init; }

    /// <summary>A calendar of the records that touch some days, set up for a request.</summary>
    internal async Task<EventCalendar<T>> LoadAsync(HttpContext http, DayRange days)
    {
        var records = await Source(new CalendarRequest(http, days));
        return Calendar(records, http);
    }

    internal bool MayEdit(T item, HttpContext http) => CanEdit?.Invoke(item, http) ?? true;
}
