using Calendaring.Time;

namespace Calendaring;

/// <summary>A view's buttons. They respect <c>Within</c>.</summary>
public sealed class Navigation : TemplateModel
{
    internal Navigation(CalendarView view)
    {
        var (page, paging, text) = (view.Range, view.Paging, view.Text);
        var supported = CalendarMonth.Supported(view.Settings.Formats.System);
        var allowed = view.Settings.Allowed.Intersect(supported);

        DayRange? Allowed(DayRange? target) =>
            target is { } days && days.Touches(allowed) && supported.Contains(days) ? days : null;
        DayRange? Around(int day) =>
            supported.Contains(day) ? Allowed(paging.Around(day, page)) : null;
        DayRange? Step(int direction) =>
            Allowed(paging.Step(page, direction))
            ?? Nearest(view, direction > 0 ? page.Last + 1 : page.First - 1);
        int YearsOn(int years) =>
            Epoch.DayOf(
                Epoch
                    .ToDate(paging.Anchor(page))
                    .WithCalendar(view.Settings.Formats.System)
                    .PlusYears(years)
            );

        Previous = new(view, text.Previous, page.First <= allowed.First ? null : Step(-1));
        Next = new(view, text.Next, page.Last >= allowed.Last ? null : Step(1));
        PreviousYear = new(view, text.PreviousYear, Around(YearsOn(-1)));
        NextYear = new(view, text.NextYear, Around(YearsOn(1)));
        Today = new(view, text.Today, Around(view.TodayNumber));
        HasLinks = view.Settings.PageLink is not null;
    }

    /// <summary>Back one step.</summary>
    public NavigationButton Previous { get; }

    /// <summary>On one step.</summary>
    public NavigationButton Next { get; }

    /// <summary>Back one year.</summary>
    public NavigationButton PreviousYear { get; }

    /// <summary>On one year.</summary>
    public NavigationButton NextYear { get; }

    /// <summary>To today.</summary>
    public NavigationButton Today { get; }

    /// <summary>Whether the calendar was given addresses with <c>WithLinks</c>.</summary>
    public bool HasLinks { get; }

    /// <summary>
    /// The page that shows the allowed day nearest to this one; null if there is no such page.
    /// </summary>
    internal static DayRange? Nearest(CalendarView view, int day)
    {
        var supported = CalendarMonth.Supported(view.Settings.Formats.System);
        var allowed = view.Settings.Allowed.Intersect(supported);
        return
            allowed.Count > 0
            && view.Paging.Around(Math.Clamp(day, allowed.First, allowed.Last), view.Range)
                is { } page
            && supported.Contains(page)
            ? page
            : null;
    }
}
