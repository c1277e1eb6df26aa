using System.Globalization;
using NodaTime.Text;

namespace Calendaring.Hosting.Requests;

/// <summary>
/// A calendar's state in a page's address, and the addresses of its other states. Parameters that
/// are not its own pass through.
/// </summary>
internal sealed class ViewQuery
{
    private const int MaxSteps = 100;
    private const int MaxYear = 9999;

    private static readonly string[] OwnNames = ["view", "date", "list", "step", "month", "year"];

    private readonly Parameters parameters;
    private readonly string prefix;
    private readonly string pagePath;

    /// <param name="query">The request's query.</param>
    /// <param name="prefix">What the calendar's own parameters start with.</param>
    /// <param name="pagePath">The path of the page that the calendar is on.</param>
    /// <param name="views">The names of the views on offer.</param>
    public ViewQuery(Parameters query, string prefix, string pagePath, string[] views)
    {
        this.prefix = prefix;
        this.pagePath = pagePath;
        parameters = query.Under(prefix);
        ViewIndex = parameters.Choice("view", views) ?? 0;
        ListedDay = parameters.Date("list");
        Steps = parameters.Number("step", -MaxSteps, MaxSteps) ?? 0;
    }

    public int ViewIndex { get; }

    /// <summary>The day whose events are listed in place of the view, for "+N more".</summary>
    public LocalDate? ListedDay { get; }

    /// <summary>
    /// How many pages on from the date, so that quick clicks add up before any reply has come.
    /// </summary>
    public int Steps { get; }

    /// <summary>The date to go to; null to stay on the page that the view opens on.</summary>
    /// <param name="empty">The calendar, for its system of months and years.</param>
    /// <param name="opening">The page that the view opens on.</param>
    public LocalDate? Target<T>(EventCalendar<T> empty, CalendarView opening)
    {
        var date = ListedDay ?? parameters.Date("date");
        var year = parameters.Number("year", 1, MaxYear);
        var month = parameters.Text("month");
        if (year is null && string.IsNullOrEmpty(month))
            return date;

        var page = empty.Month().GoTo(date ?? opening.FirstDate);
        if (year is not null)
            page = Navigate("year", () => page.WithYear(year.Value));
        if (!string.IsNullOrEmpty(month))
            page = Navigate("month", () => WithMonth(page, month));
        return page.FirstDate;
    }

    /// <summary>The address of a view's page.</summary>
    public string PageLink(string view, LocalDate date) => Link(view, "date", date);

    /// <summary>The address of the list of a day's events.</summary>
    public string ListLink(string view, LocalDate date) => Link(view, "list", date);

    private static MonthView<T> WithMonth<T>(MonthView<T> page, string numberOrName) =>
        int.TryParse(numberOrName, CultureInfo.InvariantCulture, out var number)
            ? page.WithMonth(number)
            : page.WithMonth(numberOrName);

    private string Link(string view, string dateParameter, LocalDate date)
    {
        var pairs = parameters
            .Pairs.Where(pair => !IsOwn(pair.Name))
            .Append((prefix + "view", view))
            .Append((prefix + dateParameter, LocalDatePattern.Iso.Format(date)));
        return pagePath + QueryText.Of(pairs);
    }

    private bool IsOwn(string key) =>
        OwnNames.Any(name => key.Equals(prefix + name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Takes a step, and blames a parameter if there is no such page.</summary>
    private MonthView<T> Navigate<T>(string parameter, Func<MonthView<T>> step)
    {
        try
        {
            return step();
        }
        catch (ArgumentException)
        {
            throw parameters.Bad(parameter, $"is no {parameter} of this calendar");
        }
    }
}
