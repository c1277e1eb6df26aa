using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Editor;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Markup;
using Calendaring.Hosting.Requests;
using Calendaring.Time;
using NodaTime.Text;

namespace Calendaring.Hosting.Pages;

/// <summary>Renders the page of a view that a request asks for, and the frame around it.</summary>
internal sealed class FrameRenderer<T>(ICalendarHost<T> host)
{
    private const int LongestMonthDays = 31;

    private HostFeatures Features => host.Features;

    /// <summary>The whole element: a frame, and what stays while the page does.</summary>
    public async Task<Rendered> RenderElementAsync(PageAddress address)
    {
        var frame = await RenderAsync(address);
        return new Rendered(frame.View, frame.ToElement(Features, address));
    }

    /// <summary>Only the frame, which is what the script replaces.</summary>
    public async Task<Frame<T>> RenderAsync(PageAddress address)
    {
        var views = host.Views;
        string[] viewNames = [.. views.Select(view => view.Name)];
        var query = new ViewQuery(address.Query, address.Prefix, address.Path, viewNames);
        var chosen = views[query.ViewIndex];
        var isList = query.ListedDay is not null;
        var shown = isList ? DayList(chosen.Name) : chosen;

        // The page is found with no records, since it says which ones to load.
        var empty = host.Empty();
        var page = shown.Locate(empty, query);
        var loaded = await host.CalendarAsync(DaysToLoad(page, shown));
        var calendar = WithLinks(loaded, query, chosen.Name);
        var (view, body) = shown.Render(page, calendar);

        var anchor = Anchor(view, query.Target(empty, view));
        var token = Features.IsEditable ? host.IssueToken() : null;
        var editing = EditingOf(calendar, view);
        var frame = new FrameData
        {
            View = chosen.Name,
            DateParameter = isList ? "list" : "date",
            Links = [.. views.Select(LinkTo)],
            EditorLinks = EditorLinks.For(
                Features,
                address,
                view,
                query.PageLink(chosen.Name, anchor),
                anchor
            ),
            Anchor = anchor,
            FirstAllowed = HostBridge.FirstAllowed(view),
            LastAllowed = HostBridge.LastAllowed(view),
            Month = HostBridge.MonthName(view),
            ShortMonth = HostBridge.ShortMonthName(view),
            Year = HostBridge.Year(view),
            Zone = Features.InViewersZone ? calendar.Zone.Id : null,
            ZoneNote = host.ZoneNote(),
            Stamp = host.Stamp,
            TokenName = token?.Name,
            Token = token?.Value,
            Versions = editing?.Versions,
            Editing = editing?.Facts,
            Totals = shown.HasOwnTemplate ? TotalsJson(calendar, view) : null,
            Legend = host.RenderLegend(view),
            Body = body,
        };
        return new Frame<T>(view, calendar, frame);

        ViewLink LinkTo(OfferedView<T> other) =>
            new(
                other.Label(host, view.Text),
                query.PageLink(other.Name, anchor),
                IsCurrent: other == shown
            );
    }

    /// <summary>What "+N more" leads to. It stands in for a view, and so has its name.</summary>
    private static OfferedView<T, AgendaView<T>> DayList(string name) =>
        new(name, calendar => calendar.Agenda(calendar.Today, calendar.Today));

    private static DayRange DaysToLoad(CalendarView page, OfferedView<T> offered)
    {
        if (!offered.HasOwnTemplate || page is not MonthView<T>)
            return HostBridge.DrawnDays(page);

        // Someone's own month template may read the events of last month and next.
        var month = DayRange.Of(page.FirstDate, page.LastDate);
        return new DayRange(month.First - LongestMonthDays, month.Last + LongestMonthDays);
    }

    private static EventCalendar<T> WithLinks(
        EventCalendar<T> calendar,
        ViewQuery query,
        string view
    )
    {
        Func<LocalDate, string> list = date => query.ListLink(view, date);
        Func<LocalDate, string> page = date => query.PageLink(view, date);
        return calendar.WithLinks(page: query.ListedDay is null ? page : list, day: list);
    }

    /// <summary>
    /// The date that other views open on: the one asked for, else today, if the page has it.
    /// </summary>
    private static LocalDate Anchor(CalendarView page, LocalDate? asked)
    {
        var dates = new DateInterval(page.FirstDate, page.LastDate);
        if (asked is { } date && dates.Contains(date))
            return date;
        return dates.Contains(page.Now.Date) ? page.Now.Date : page.FirstDate;
    }

    /// <summary>
    /// Each day's count and quantity, by date. Built-in markup has these on the day.
    /// </summary>
    private static string TotalsJson(EventCalendar<T> calendar, CalendarView view) =>
        Json.Object(json =>
        {
            foreach (
                var day in HostBridge.TotalsByDay(calendar.Records, HostBridge.DrawnDays(view))
            )
            {
                json.WriteStartArray(LocalDatePattern.Iso.Format(day.Date));
                json.WriteNumberValue(day.Count);
                json.WriteNumberValue(day.Quantity);
                json.WriteEndArray();
            }
        });

    /// <summary>Null where nothing can be dragged.</summary>
    private EditingJson? EditingOf(EventCalendar<T> calendar, CalendarView view)
    {
        if (!Features.CanMove || view is HeatmapView<T> or KpiView<T> or AgendaView<T>)
            return null;

        return EditingJson.Of(host, calendar, HostBridge.DrawnDays(view));
    }
}
