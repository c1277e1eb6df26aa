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
            return new DayPaging(page.Count);
        var months = CalendarMonth.Covering(system, page).ToList();
        return page == new DayRange(months[0].Year.First, months[^1].Year.Last)
                ? new YearPaging(system, months[^1].Start.Year - months[0].Start.Year + 1)
            : page == new DayRange(months[0].Days.First, months[^1].Days.Last)
                ? new MonthPaging(system, months.Count, months.Count)
            : new DayPaging(page.Count);
    }

    /// <summary>The page's first and last day, month or year.</summary>
    public abstract string Title(DayRange page, CultureFormats formats);

    /// <summary>The page one step on (1) or back (-1).</summary>
    public abstract DayRange? Step(DayRange page, int direction);

    /// <summary>The page that shows a day.</summary>
    public abstract DayRange? Around(int day, DayRange current);

    /// <summary>The day to count years from.</summary>
    public virtual int Anchor(DayRange page) => page.First;

    protected static string FromTo(string first, string last) =>
        first == last ? first : $"{first} – {last}";
}
