namespace Calendaring.Tests;

public sealed class LivePageTests(Browser browser) : PageTest(browser)
{
    /// <summary>Keeps each connection that the page makes, and counts the stamps that it hears.</summary>
    private const string WatchStreams = """
        window.streams = [];
        window.stamps = new Set();
        window.EventSource = class extends EventSource {
          constructor(url) {
            super(url);
            streams.push(this);
            this.addEventListener("message", (event) => stamps.add(event.data));
          }
        };
        """;

    private IServiceProvider services;

    protected override void MapMore(Site site, WebApplication app)
    {
        services = app.Services;
        var setup = site.Setup();
        app.MapCalendar(
            "/live",
            new CalendarSetup<Job>
            {
                Source = setup.Source,
                Calendar = setup.Calendar,
                Save = setup.Save,
                Update = setup.Save,
                Live = true,
                Views = { { "week", jobs => jobs.Week(jobs.Today, new() { HourHeight = 60 }) } },
            }
        );
    }

    [Fact]
    public async Task An_edit_through_another_route_shows_and_leaves_focus_and_scroll_alone()
    {
        await OpenLive();
        await Event(2).FocusAsync();
        await Page.EvaluateAsync("document.querySelector('.cal-scroll').scrollTop = 333");

        using var visitor = new Visitor();
        var move = Visitor.Move(await visitor.Open($"{Site.Url}/jobs"), "1", minutes: 60);
        (await visitor.Post($"{Site.Url}/jobs/edit", move)).EnsureSuccessStatusCode();

        await Expect(Event(1)).ToContainTextAsync("09:00");
        await Expect(Event(2)).ToBeFocusedAsync();
        await Expect(Page.Locator(".cal-scroll")).ToHaveJSPropertyAsync("scrollTop", 333);
        await Expect(Message).ToBeEmptyAsync();
    }

    [Fact]
    public async Task A_change_waits_for_the_end_of_a_drag()
    {
        await OpenLive();
        var (x, y) = await Middle(Event(1));
        await Drag((x, y), (x, y + 60), drops: false);

        await RenameAndWaitUntilHeard();
        await Expect(Event(2)).ToContainTextAsync("Rack");
        await Page.Mouse.UpAsync();

        await Expect(Event(2)).ToContainTextAsync("Renamed");
        Assert.Equal(At("06-09 09:00"), Site.Jobs[1].Start);
    }

    [Fact]
    public async Task A_change_leaves_an_open_form_as_it_was_typed()
    {
        await OpenLive();
        await Event(1).ClickAsync();
        await Page.GetByLabel("Name").FillAsync("Half typ");

        await RenameAndWaitUntilHeard();

        await Expect(Page.GetByLabel("Name")).ToBeFocusedAsync();
        await Expect(Page.GetByLabel("Name")).ToHaveValueAsync("Half typ");
        await Press("Escape");
        await Expect(Event(2)).ToContainTextAsync("Renamed");
    }

    [Fact]
    public async Task A_hidden_tab_closes_its_connection_and_catches_up_when_shown()
    {
        await OpenLive();

        await SetHidden(true);
        Assert.True(await Page.EvaluateAsync<bool>("streams[0].readyState === EventSource.CLOSED"));
        await Rename();
        await SetHidden(false);

        await Expect(Event(2)).ToContainTextAsync("Renamed");
    }

    [Fact]
    public async Task A_page_catches_up_after_a_proxys_error_page()
    {
        await Open("/live", before: () =>
            Page.RouteAsync("**/live/live*", route => route.FulfillAsync(new() { Status = 502 }))
        );

        await Rename();
        await Page.UnrouteAllAsync();

        await Expect(Event(2)).ToContainTextAsync("Renamed");
    }

    private async Task OpenLive()
    {
        await Open("/live", before: () => Page.AddInitScriptAsync(WatchStreams));
        await Page.WaitForFunctionAsync("stamps.size === 1");
    }

    private Task Rename()
    {
        Site.Jobs[2] = Site.Jobs[2] with { Name = "Renamed" };
        return services.AnnounceCalendarChangeAsync<Job>();
    }

    private async Task RenameAndWaitUntilHeard()
    {
        await Rename();
        await Page.WaitForFunctionAsync("stamps.size === 2");
    }

    private async Task SetHidden(bool isHidden) =>
        await Page.EvaluateAsync(
            """
            value => {
              Object.defineProperty(document, "hidden", { value, configurable: true });
              document.dispatchEvent(new Event("visibilitychange"));
            }
            """,
            isHidden
        );
}
