namespace Calendaring.Tests.Blazor;

public sealed class CallbackTests(Browser browser) : BlazorTest(browser)
{
    private ILocator Told => Page.Locator("#told");

    private ILocator Form => Page.Locator(".cal-form-dialog");

    [Fact]
    public async Task A_move_a_resize_and_an_undoing_each_reach_their_callback()
    {
        await Open("/blazor/bound");

        await DragAnHourOn(1);
        await AssertSaved("06-09 09:00 to 06-09 10:30");
        await Expect(Told).ToHaveTextAsync("Move Crush");

        await Drag(await PointIn(Event(1), 0.5f, 1), await HourOf("06-09", 12));
        await Expect(Told).ToHaveTextAsync("Resize Crush");
        await Expect(Message).ToContainTextAsync("12:00");

        await Page.ClickAsync(".cal-undo");
        await Expect(Event(1)).ToContainTextAsync("09:00 – 10:30");
        await Expect(Told).ToHaveTextAsync("Resize Crush");
    }

    [Fact]
    public async Task A_handlers_refusal_is_shown_and_the_card_goes_back()
    {
        Site.Outcome = EditResult.Refused("Not on Tuesdays.");
        await Open("/blazor/bound");

        await DragAnHourOn(1);

        await Expect(Message).ToHaveTextAsync("Not on Tuesdays.");
        await Expect(Event(1)).ToContainTextAsync("08:00");
    }

    [Fact]
    public async Task A_time_that_is_taken_is_refused_before_any_callback()
    {
        Site.Jobs[2] = JobAt("06-09 10:00 to 06-09 11:00") with { Id = 2 };
        Site.Jobs[4] = Site.Jobs[2] with
        {
            Id = 4,
            Start = At("06-09 09:30"),
            End = At("06-09 10:00"),
        };
        await Open("/blazor/bound");

        await DragAnHourOn(1);

        await Expect(Message).ToHaveTextAsync(CalendarText.English.ConflictFull);
        await Expect(Told).ToBeEmptyAsync();
    }

    [Fact]
    public async Task A_click_gives_the_very_record_and_may_keep_its_form_shut()
    {
        await Open("/blazor/bound");

        await Event(4).ClickAsync();
        await Expect(Told).ToHaveTextAsync("Click Locked True");
        await Page.ClickAsync("#count");
        await Expect(Page.Locator("#count")).ToHaveTextAsync("Count 1");

        await Event(1).ClickAsync();
        await Expect(Form.GetByLabel("Name")).ToHaveValueAsync("Crush");
    }

    [Fact]
    public async Task A_click_on_empty_space_gives_its_time()
    {
        await Open("/blazor/bound");

        var (x, y) = await HourOf("06-10", 14.1f);
        await Page.Mouse.ClickAsync(x, y);

        await Expect(Told).ToHaveTextAsync("Day 2026-06-10 14:00");
    }

    [Fact]
    public async Task The_generated_form_creates_and_deletes_and_may_be_longer_than_one_message()
    {
        var name = new string('é', 20_000);
        await Open("/blazor/bound");

        await Drag(await HourOf("06-10", 14.1f), await HourOf("06-10", 14.9f));
        await Expect(Told).ToHaveTextAsync("Select 2026-06-10T14:00:00 2026-06-10T15:00:00");
        await Form.GetByLabel("Name").FillAsync(name);
        await Button("Save").ClickAsync();
        await Event(100).ClickAsync();
        Assert.Equal((name, At("06-10 14:00")), (Site.Jobs[100].Name, Site.Jobs[100].Start));

        await Button("Delete").ClickAsync();
        await Expect(Form.GetByRole(AriaRole.Alert)).ToBeVisibleAsync();
        await Button("Delete").ClickAsync();
        await Expect(Event(100)).ToHaveCountAsync(0);
    }
}
