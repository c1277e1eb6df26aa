using Calendaring;
using NodaTime;

namespace Feed;

/// <summary>Shows a feed's calendar as a standalone page.</summary>
internal sealed class FeedPage(EventCalendar<IcsEvent> calendar, string? title)
{
    private const int AgendaDays = 30;

    /// <summary>The search for an event widens fourfold until it would pass this.</summary>
    private const int MaxSearchDays = 40_000;

    private static readonly TimeGridOptions Fitted = new() { FitHours = true };

    private static readonly MonthOptions Small = new() { MaxRows = 2, ShowAdjacentMonths = false };

    /// <exception cref="ArgumentException">There is no view of that name.</exception>
    public string Render(string view, LocalDate date) =>
        view switch
        {
            "month" => calendar.Month(date.Year, date.Month).ToHtmlPage(title),
            "week" => calendar.Week(date, Fitted).ToHtmlPage(title),
            "day" => calendar.Day(date, Fitted).ToHtmlPage(title),
            "agenda" => calendar.Agenda(date, date.PlusDays(AgendaDays)).ToHtmlPage(title),
            "year" => WholeYear(date.Year).ToHtmlPage(title),
            _ => throw new ArgumentException($"There is no view '{view}'.\n{CommandLine.Usage}"),
        };

    /// <summary>Today, if an event touches it or none is found.</summary>
    public LocalDate NearestDayWithEvent()
    {
        var today = calendar.Today;
        if (calendar.Between(today, today).Count > 0)
            return today;

        // A series may have no end, so the search looks nearby first.
        for (var days = 4; days < MaxSearchDays; days *= 4)
        {
            var nearby = calendar.Between(today.PlusDays(1 - days), today.PlusDays(days - 1));
            if (nearby.MinBy(DaysAway) is { } nearest)
                return nearest.FirstDate;
        }
        return today;

        int DaysAway(Occurrence<IcsEvent> found) =>
            Math.Abs(Period.DaysBetween(today, found.FirstDate));
    }

    private MonthsView<IcsEvent> WholeYear(int year) =>
        calendar.Months(year, month: 1, count: 12, options: Small);
}
