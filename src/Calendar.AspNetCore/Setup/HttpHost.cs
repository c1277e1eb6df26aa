using Calendaring.AspNetCore.Editing;
using Calendaring.AspNetCore.Requests;
using Calendaring.Hosting.Editing;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Live;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Requests;
using Calendaring.Time;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Calendaring.AspNetCore.Setup;

/// <summary>A setup as one request sees it. All its calendars have the same settings.</summary>
internal sealed class HttpHost<T> : ICalendarHost<T>
{
    private readonly CalendarSetup<T> setup;
    private readonly DateTimeZone? viewersZone;
    private Func<EventCalendar<T>, EventCalendar<T>>? loadedSettings;

    private HttpHost(string name, CalendarSetup<T> setup, HttpContext http)
    {
        this.setup = setup;
        Http = http;
        Features = setup.FeaturesAs(name);
        viewersZone = setup.InViewersZone
            ? ViewersZone.From(RequestParameters.HeadersOf(http))
            : null;
        Store = new HttpStore<T>(name, setup, http);
        if (setup.Live)
            Stamp = LiveHub.Of(http.RequestServices).StampOf(setup.SubjectOf(http));
    }

    public HttpContext Http { get; }

    public HostFeatures Features { get; }

    public IReadOnlyList<OfferedView<T>> Views => setup.Views.Offered.OrDefaults;

    public ICalendarStore<T> Store { get; }

    public string? Stamp { get; }

    public static async Task<HttpHost<T>> StartAsync(
        string name,
        CalendarSetup<T> setup,
        HttpContext http
    )
    {
        var host = new HttpHost<T>(name, setup, http);

        // A page with a token and versions in it is good for one person, until the next edit.
        // A live one is asked for again because it has changed.
        if (host.Features.IsEditable || setup.InViewersZone || setup.Live)
            Replies.KeepOutOfOutputCache(http);

        if (setup.LoadSettings is not null)
            host.loadedSettings = await setup.LoadSettings(http);
        return host;
    }

    public EventCalendar<T> CalendarOf(IEnumerable<T> records)
    {
        var calendar = setup.Calendar(records, Http);
        if (loadedSettings is not null)
            calendar = loadedSettings(calendar);

        return viewersZone is null ? calendar : calendar.ShownIn(viewersZone);
    }

    public Task<IEnumerable<T>> LoadAsync(DayRange days) =>
        setup.Source(new CalendarRequest(Http, days));

    public Task<IEnumerable<T>> LoadOccupantsAsync(DayRange days) =>
        (setup.ConflictSource ?? setup.Source)(new CalendarRequest(Http, days));

    public bool MayEdit(T item) => setup.CanEdit?.Invoke(item, Http) ?? true;

    public FormToken IssueToken() => AntiforgeryTokens.Issue(Http);

    public string RenderLegend(CalendarView view) =>
        setup.Legend?.Invoke(view) ?? view.ToLegendHtml();

    public string RenderForm(EditorView view) => setup.Form?.Invoke(view) ?? view.ToHtml();

    public void WarnUnwritable(string cause)
    {
        if (Http.RequestServices.GetService<ILoggerFactory>() is { } logs)
            EditLog.Unwritable(logs.CreateLogger("Calendaring"), cause);
    }
}
