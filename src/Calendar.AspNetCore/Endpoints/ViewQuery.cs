using System.Globalization;
using Microsoft.AspNetCore.Http.Extensions;
using NodaTime.Text;

namespace Calendaring;

/// <summary>
/// A calendar's state in a page's address, and the addresses of its other states. Parameters that
/// are not its own pass through.
/// </summary>
internal sealed class ViewQuery
{
    private const int MaxStep = 100;

    private static readonly string[] Own = ["view", "date", "list", "step", "month", "year"];

    private readonly IQueryCollection query;
    private readonly Parameters parameters;
    private readonly string pagePath;

    public ViewQuery(
        IQueryCollection query,
        string prefix,
        string pagePath,
        IReadOnlyList<string> views
    )
    {
        (this.query, Prefix, this.pagePath, parameters) = (
            query,
            prefix,
            pagePath,
            new(name => query[name], prefix)
        );
        (View, List, Step) = (
            parameters.Choice("view", views) ?? 0,
            parameters.Date("list"),
            parameters.Number("step", -MaxStep, MaxStep) ?? 0
        );
    }

    public string Prefix { get; }

    /// <summary>The index of the view.</summary>
    public int View { get; }

    /// <summary>The day whose events are listed in place of the view, for "+N more".</summary>
    public LocalDate? List { get; }

    /// <summary>
    /// How many pages on from the date, so that quick clicks add up before any reply has come.
    /// </summary>
    public int Step { get; }

    /// <summary>The date to go to; null to stay on the page that the view opens on.</summary>
    public LocalDate? Target<T>(EventCalendar<T> empty, CalendarView opening)
    {
        var (date, year, month) = (
            List ?? parameters.Date("date"),
            parameters.Number("year", 1, 9999),
            parameters.Text("month")
        );
        if (year is null && string.IsNullOrEmpty(month))
            return date;

        var page = empty.Month().GoTo(date ?? opening.FirstDate);
        page = Checked("year", () => year is { } number ? page.WithYear(number) : page);
        return Checked("month", () => string.IsNullOrEmpty(month) ? page
            : int.TryParse(month, CultureInfo.InvariantCulture, out var number)
                ? page.WithMonth(number)
            : page.WithMonth(month)).FirstDate;
    }

    public string Link(string view, LocalDate date, bool isList = false)
    {
        var others = query.Where(pair =>
            !Own.Any(name => pair.Key.Equals(Prefix + name, StringComparison.OrdinalIgnoreCase))
        );
        return pagePath
            + new QueryBuilder(others)
            {
                { Prefix + "view", view },
                { Prefix + (isList ? "list" : "date"), LocalDatePattern.Iso.Format(date) },
            };
    }

    private TResult Checked<TResult>(string name, Func<TResult> step)
    {
        try
        {
            return step();
        }
        catch (ArgumentException)
        {
            throw parameters.Bad(name, $"is no {name} of this calendar");
        }
    }
}
