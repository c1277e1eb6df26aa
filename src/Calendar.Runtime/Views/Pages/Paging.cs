using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Views.Pages;

/// <summary>
/// How a kind of view cuts time into pages. A null page lies past the end of the calendar system.
/// </summary>
internal abstract class Paging
{
    /// <summary>
    /// Whole years step by years, whole months by months, and anything else by its days.
    /// </summary>
    public static Paging For(DayRange page, CalendarSystem system)
    {
        if (!CalendarMonth.Supported(system).Contains(page))
            return new DayPaging(step: page.Count);

        var months = CalendarMonth.Covering(system, page).ToList();
        var first = months[0];
        var last = months[^1];

        var wholeYears = new DayRange(first.Year.First, last.Year.Last);
        if (page == wholeYears)
            return new YearPaging(system, count: last.Start.Year - first.Start.Year + 1);

        var wholeMonths = new DayRange(first.Days.First, last.Days.Last);
        if (page == wholeMonths)
            return new MonthPaging(system, count: months.Count, step: months.Count);

        return new DayPaging(step: page.Count);
    }

    /// <summary>The page's first and last day, month or year.</summary>
    public abstract string Title(DayRange page, CultureFormats formats);

    /// <summary>The page one step on (1) or back (-1).</summary>
    public abstract DayRange? Step(DayRange page, int direction);

    /// <summary>The page that shows a day.</summary>
    public abstract DayRange? Around(int day, DayRange current);

    /// <summary>The day to count years from.</summary>
    public virtual int Anchor(DayRange page) => page.First;
}
