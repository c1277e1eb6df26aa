using Calendaring.Hosting.Requests;
using NodaTime.Extensions;
using NodaTime.Text;
using static System.FormattableString;

namespace Calendaring.Blazor.Pages;

/// <summary>Binds a component's view and date, in both directions.</summary>
internal sealed class Position<T>(InteractiveCalendar<T> component)
{
    /// <summary>What is shown, or on its way.</summary>
    private Place current = new(View: null, Date: default);

    /// <summary>The parameters as they last were; null before the first.</summary>
    private Place? given;

    /// <summary>The address's query, while it is what says which page to open on.</summary>
    private Parameters? linked;

    private int moves;

    /// <summary>Changes whenever the parameters ask for another page, and says which.</summary>
    public string? Wanted { get; private set; }

    /// <summary>The query for the page to show.</summary>
    public Parameters Query =>
        linked ?? new Parameters(current.Pairs.Select(pair => (Prefix + pair.Name, pair.Value)));

    private string Prefix => $"{component.Name}.";

    /// <summary>A parameter that has not changed leaves the page wherever people have turned it.</summary>
    public void TakeParameters()
    {
        var before = given;
        given = new Place(component.View, component.Date);
        if (before is null)
        {
            current = given;
            linked = LinkedQuery();
            return;
        }

        var wanted = new Place(
            given.View == before.View ? current.View : given.View,
            given.Date == before.Date ? current.Date : given.Date
        );
        if (wanted == current)
            return;

        current = wanted;
        linked = null;
        Wanted = QueryText.Of([.. wanted.Pairs, ("move", Invariant($"{++moves}"))]);
    }

    /// <summary>Takes the script's word for the page that it shows.</summary>
    public async Task ReportAsync(Parameters shown)
    {
        var view = shown.Required("view");
        var date = (shown.Date("date") ?? throw shown.Missing("date")).ToDateOnly();
        current = new Place(view, date);
        linked = null;

        if (view != component.View)
            await component.ViewChanged.InvokeAsync(view);
        if (date != component.Date)
            await component.DateChanged.InvokeAsync(date);
    }

    /// <summary>The calendar's links lead here when no script takes them, as in a new tab.</summary>
    private Parameters? LinkedQuery()
    {
        var query = QueryText.Parse(new Uri(component.Navigation.Uri).Query);
        return query.Under(Prefix).All("view").Length > 0 ? query : null;
    }

    /// <param name="View">Null for the first.</param>
    /// <param name="Date">The default for today.</param>
    private sealed record Place(string? View, DateOnly Date)
    {
        public (string Name, string Value)[] Pairs =>
            [
                ("view", View ?? ""),
                ("date", Date == default ? "" : LocalDatePattern.Iso.Format(Date.ToLocalDate())),
            ];
    }
}
