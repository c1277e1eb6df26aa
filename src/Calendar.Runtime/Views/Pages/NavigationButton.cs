using Calendaring.Common;
using Calendaring.Time;

namespace Calendaring;

/// <summary>One way out of a view.</summary>
public sealed class NavigationButton : TemplateModel
{
    private readonly CalendarView view;

    internal NavigationButton(CalendarView view, string label, DayRange? page)
    {
        this.view = view;
        Label = label;
        Page = page;
    }

    /// <summary>What the button says.</summary>
    public string Label { get; }

    /// <summary>Whether it would leave the allowed dates.</summary>
    public bool IsInactive => Page is null;

    /// <summary>
    /// The first date of the page that it leads to; this view's if it is inactive.
    /// </summary>
    public LocalDate Date => Epoch.ToDate((Page ?? view.Range).First);

    /// <summary>
    /// That page's address; null if the button is inactive or the calendar has no links.
    /// </summary>
    public string? Url => IsInactive ? null : SafeUrl.Check(view.Settings.PageLink?.Invoke(Date));

    /// <summary>The page that it leads to; null if it is inactive.</summary>
    internal DayRange? Page { get; }
}
