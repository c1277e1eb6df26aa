using Calendaring.Views.Pages;

namespace Calendaring;

/// <summary>A view's buttons. They respect <c>Within</c>.</summary>
public sealed class Navigation : TemplateModel
{
    internal Navigation(CalendarView view)
    {
        var pages = new PageFinder(view);
        var text = view.Text;
        Previous = new NavigationButton(view, text.Previous, pages.Previous());
        Next = new NavigationButton(view, text.Next, pages.Next());
        PreviousYear = new NavigationButton(view, text.PreviousYear, pages.YearsOn(-1));
        NextYear = new NavigationButton(view, text.NextYear, pages.YearsOn(1));
        Today = new NavigationButton(view, text.Today, pages.Around(view.TodayNumber));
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
}
