using Calendaring.Time;

namespace Calendaring.Views.Pages;

/// <summary>
/// Finds the pages that a view can turn to. A page must have an allowed day, and lie wholly in the
/// days that the calendar system supports. Null means that there is no such page.
/// </summary>
internal readonly struct PageFinder
{
    private readonly Paging paging;
    private readonly CalendarSystem system;
    private readonly DayRange current;
    private readonly DayRange supported;
    private readonly DayRange allowed;

    public PageFinder(CalendarView view)
    {
        paging = view.Paging;
        system = view.Settings.Formats.System;
        current = view.Range;
        supported = CalendarMonth.Supported(system);
        allowed = view.Settings.Allowed.Intersect(supported);
    }

    /// <summary>
    /// A step back, or the nearest page if a whole step would miss every allowed day.
    /// </summary>
    public DayRange? Previous()
    {
        if (current.First <= allowed.First)
            return null;

        return IfAllowed(paging.Step(current, direction: -1)) ?? Nearest(current.First - 1);
    }

    /// <summary>
    /// A step on, or the nearest page if a whole step would miss every allowed day.
    /// </summary>
    public DayRange? Next()
    {
        if (current.Last >= allowed.Last)
            return null;

        return IfAllowed(paging.Step(current, direction: 1)) ?? Nearest(current.Last + 1);
    }

    /// <summary>The page so many years later, or earlier if negative.</summary>
    public DayRange? YearsOn(int years)
    {
        var anchor = Epoch.ToDate(paging.Anchor(current)).WithCalendar(system);
        return Around(Epoch.DayOf(anchor.PlusYears(years)));
    }

    /// <summary>The page that shows a day, which need not be allowed itself.</summary>
    public DayRange? Around(int day) =>
        supported.Contains(day) ? IfAllowed(paging.Around(day, current)) : null;

    /// <summary>The page that shows the allowed day nearest to this one.</summary>
    public DayRange? Nearest(int day)
    {
        if (allowed.Count <= 0)
            return null;

        var nearestDay = Math.Clamp(day, allowed.First, allowed.Last);
        var page = paging.Around(nearestDay, current);
        return page is { } days && supported.Contains(days) ? page : null;
    }

    private DayRange? IfAllowed(DayRange? page) =>
        page is { } days && days.Touches(allowed) && supported.Contains(days) ? page : null;
}
