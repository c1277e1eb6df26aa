namespace Calendaring.Tests.Editor;

/// <summary>The lessons are in Berlin, an hour ahead of the browser in London.</summary>
public sealed class ViewersZoneTests(Browser browser) : PageTest(browser)
{
    private readonly Shelf<Lesson> lessons = Shelf.OfLessons();

    private ILocator Dialog => Page.Locator("dialog[open]");

    private ILocator ZoneNote => Page.Locator(".cal-zone-note");

    [Fact]
    public async Task A_step_and_a_form_take_the_times_that_the_viewer_sees()
    {
        await Open("/lessons", zone: "Europe/London");
        await Expect(ZoneNote).ToHaveTextAsync("Time zone: Europe/London");
        await Expect(Event(1)).ToHaveAttributeAsync("data-start", "2026-06-10T09:00:00+01:00");

        var (x, y) = await Middle(Event(1));
        await Drag((x, y), (x, y + 60));
        await Expect(Event(1)).ToHaveAttributeAsync("data-start", "2026-06-10T10:00:00+01:00");
        Assert.Equal("10 11:00", lessons.Starts);

        await Event(1).ClickAsync();
        await Expect(Dialog).ToContainTextAsync("Time zone: Europe/London");
        var start = Dialog.Locator("input[type=time]").First;
        await Expect(start).ToHaveValueAsync("10:00");
        await start.FillAsync("13:00");
        await Dialog.GetByRole(AriaRole.Button, new() { Name = "Save" }).ClickAsync();
        await Expect(Dialog).ToHaveCountAsync(0);
        Assert.Equal("10 14:00", lessons.Starts);
    }

    [Fact]
    public async Task With_scripts_off_the_page_says_that_it_is_in_its_own_zone()
    {
        await Open("/lessons", scripts: false, zone: "Europe/London");

        await Expect(ZoneNote).ToHaveTextAsync("Time zone: Europe/Berlin");
        await Expect(Event(1)).ToHaveAttributeAsync("data-start", "2026-06-10T10:00:00+02:00");
    }

    [Fact]
    public async Task An_unknown_zone_gets_the_calendars_own()
    {
        await Open("/lessons", scripts: false);
        var headers = new Dictionary<string, string> { ["Calendar-Zone"] = "Mars/Gale" };

        var reply = await Page.APIRequest.GetAsync(
            $"{Site.Url}/lessons/fragment",
            new() { Headers = headers }
        );

        Assert.Contains("data-zone=\"Europe/Berlin\"", await reply.TextAsync());
    }

    protected override void MapMore(Site site, WebApplication app)
    {
        lessons.InViewersZone = true;
        lessons.Items.Add(Lesson.From("06-10 10:00"));
        app.MapCalendar("/lessons", lessons.Setup);
    }
}
