using Calendaring.Time;
using NodaTime.Text;

namespace Calendaring;

/// <summary>
/// Renders a mapped calendar for a request. It keeps no state: the view is in the address.
/// </summary>
internal sealed class MappedCalendar<T>(string name, CalendarSetup<T> setup) : Mapped(name)
{
    /// <summary>
    /// The script sends the path of the page that it is on, and says whether the calendar is placed
    /// in it.
    /// </summary>
    private const string PageHeader = "Calendar-Page",
        PlacedHeader = "Calendar-Placed";

    private readonly OfferedView<T>[] views =
    [
        .. (setup.Views.Offered.Count > 0 ? setup.Views : OfferedView<T>.Defaults()).Offered,
    ];

    public static async Task<EventCalendar<T>> LoadAsync(
        CalendarSetup<T> setup,
        HttpContext http,
        DayRange days
    ) => setup.Calendar(await setup.Source(new(http, days)), http);

    public override async Task<(CalendarView View, string Html)> RenderAsync(
        HttpContext http,
        string root,
        bool isPlaced
    )
    {
        var (view, frame) = await RenderFrameAsync(
            http,
            isPlaced,
            (http.Request.PathBase + http.Request.Path).ToUriComponent()
        );
        return (
            view,
            Shell.Host(
                view,
                Name,
                root,
                isPlaced ? Name + "." : "",
                setup.AdjacentDaysChangeMonth,
                setup.TracksSelectedDay,
                frame
            )
        );
    }

    public async Task SendFragmentAsync(HttpContext http)
    {
        var path = new Parameters(header => http.Request.Headers[header]).Text(PageHeader, 2_048)
            ?? Root(http);
        if (
            path.Length > 0
            && (
                path[0] != '/'
                || path is [_, '/' or '\\', ..]
                || path.AsSpan().ContainsAny("?#\t\r\n")
            )
        )
            throw new BadParameterException(PageHeader, "must be a path on this site");
        await Replies.WriteAsync(
            http,
            "text/html",
            (
                await RenderFrameAsync(http, http.Request.Headers.ContainsKey(PlacedHeader), path)
            ).Html
        );
    }

    /// <summary>
    /// All of a day's events, for a click on it. The markup may have only some of them.
    /// </summary>
    public async Task SendDayAsync(HttpContext http)
    {
        var parameters = new Parameters(key => http.Request.Query[key]);
        var day = Epoch.DayOf(parameters.Date("day") ?? throw parameters.Bad("day", "is missing"));
        var events = (await LoadAsync(setup, http, new(day, day))).Records.Touching(new(day, day));
        await Replies.WriteAsync(
            http,
            "application/json",
            Replies.Json(json =>
            {
                json.WriteNumber("sum", Events.Totals.Of(events, new(day, day)).Quantity);
                json.WriteStartArray("events");
                foreach (var occurrence in events)
                {
                    json.WriteStartObject();
                    json.WriteString("id", occurrence.Id);
                    json.WriteString("title", occurrence.Title);
                    json.WriteString("start", occurrence.IsoStart.ToString());
                    json.WriteString("end", occurrence.IsoEnd.ToString());
                    json.WriteString("slot", occurrence.Slot?.Name);
                    if (occurrence.Quantity is { } quantity)
                        json.WriteNumber("quantity", quantity);
                    json.WriteEndObject();
                }
                json.WriteEndArray();
            })
        );
    }

    /// <summary>
    /// The date that other views open on: the one asked for, else today, if the page has it.
    /// </summary>
    private static LocalDate Anchor(CalendarView page, LocalDate? asked) =>
        new[] { asked, page.Now.Date }.FirstOrDefault(date =>
            date >= page.FirstDate && date <= page.LastDate
        ) ?? page.FirstDate;

    private async Task<(CalendarView View, string Html)> RenderFrameAsync(
        HttpContext http,
        bool isPlaced,
        string pagePath
    )
    {
        var query = new ViewQuery(
            http.Request.Query,
            isPlaced ? Name + "." : "",
            pagePath,
            Array.ConvertAll(views, view => view.Name)
        );
        var (chosen, isList) = (views[query.View], query.List is not null);
        var offered = isList
            ? new OfferedView<T, AgendaView<T>>(
                chosen.Name,
                calendar => calendar.Agenda(calendar.Today, calendar.Today),
                null,
                null
            )
            : chosen;
        var empty = setup.Calendar([], http);
        var page = offered.Locate(empty, query);

        // Someone's own month template may read the events of last month and next.
        var days =
            offered.HasOwnTemplate && page is MonthView<T>
                ? new(page.Range.First - 31, page.Range.Last + 31)
                : page.Drawn;
        var calendar = (await LoadAsync(setup, http, days)).WithLinks(
            date => query.Link(chosen.Name, date, isList),
            date => query.Link(chosen.Name, date, isList: true)
        );
        var (view, body) = offered.Render(page, calendar);

        var anchor = Anchor(view, query.Target(empty, view));
        var tokens = setup.Save is null ? null : Tokens(http);
        return (
            view,
            Shell.Frame(
                view,
                new()
                {
                    View = chosen.Name,
                    DateParameter = isList ? "list" : "date",
                    Links =
                    [
                        .. views.Select(other => new ViewLink(
                            other.Label(http, view.Text),
                            query.Link(other.Name, anchor),
                            other == chosen && !isList
                        )),
                    ],
                    Anchor = anchor,
                    Month = view.Settings.Formats.MonthName(view.Range.First),
                    ShortMonth = view.Settings.Formats.ShortMonthName(view.Range.First),
                    Year = view.FirstDate.WithCalendar(view.Settings.Formats.System).Year,
                    TokenName = tokens?.FormFieldName,
                    Token = tokens?.RequestToken,
                    Versions =
                        tokens is null || view is HeatmapView<T> or KpiView<T> or AgendaView<T>
                            ? null
                            : RecordVersions.Of(calendar, view.Drawn, item =>
                                setup.CanEdit?.Invoke(item, http) ?? true
                            ),
                    Totals = offered.HasOwnTemplate ? Totals(calendar, view.Drawn) : null,
                    Body = body,
                }
            )
        );
    }

    /// <summary>Built-in markup has these on each day.</summary>
    private static string Totals(EventCalendar<T> calendar, DayRange days) =>
        Replies.Json(json =>
        {
            foreach (
                var (index, totals) in calendar
                    .Records.TotalsByDay(days)
                    .Index()
                    .Where(day => day.Item.Count > 0)
            )
            {
                json.WriteStartArray(LocalDatePattern.Iso.Format(Epoch.ToDate(days.First + index)));
                json.WriteNumberValue(totals.Count);
                json.WriteNumberValue(totals.Quantity);
                json.WriteEndArray();
            }
        });
}
