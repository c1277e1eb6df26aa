namespace Calendaring.Tests.Blazor;

public sealed class OwnContentTests(Browser browser) : BlazorTest(browser)
{
    private ILocator Form => Page.Locator(".cal-own-form");

    [Fact]
    public async Task Razor_content_is_prerendered_in_place()
    {
        await Open("/blazor/own", scripts: false);

        await Expect(Event(1).GetByRole(AriaRole.Button)).ToHaveTextAsync("Size 2");
        await Expect(Event(1).Locator(".cal-title")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_button_in_an_event_works_keeps_the_focus_and_opens_no_form()
    {
        await Open("/blazor/own");
        var button = Event(1).GetByRole(AriaRole.Button);

        await button.ClickAsync();
        await Expect(Day("06-09")).ToContainTextAsync("1 event · 3");
        await Expect(button).ToBeFocusedAsync();

        await DragAnHourOn(1);
        await AssertSaved("06-09 09:00 to 06-09 10:30");
        await button.ClickAsync();
        await Expect(button).ToHaveTextAsync("Size 4");
        await Expect(Form).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Each_piece_of_a_long_event_has_the_content()
    {
        Site.Jobs[1] = JobAt("06-09 17:00 to 06-10 09:00");

        await Open("/blazor/own");

        await Expect(Page.Locator("[data-event-id='1'] > .cal-content")).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task An_own_form_saves_a_copy_and_a_cancelled_one_saves_nothing()
    {
        await OpenFormOf(1);
        await Form.GetByLabel("Name").FillAsync("Never");
        await Press("Tab", "Escape");
        await Expect(Form).ToHaveCountAsync(0);
        Assert.Equal("Crush", Stored.Name);

        await Event(1).Locator("b").ClickAsync();
        await Form.GetByLabel("Name").FillAsync("Press");
        await Button("Save").ClickAsync();

        await Expect(Event(1).Locator("b")).ToHaveTextAsync("Press");
        await Expect(Event(1)).ToBeFocusedAsync();
    }

    [Fact]
    public async Task A_draft_that_ends_before_its_start_is_refused_and_stays()
    {
        await OpenFormOf(1);

        await Button("Spoil").ClickAsync();
        await Button("Save").ClickAsync();

        await Expect(Form.GetByRole(AriaRole.Alert))
            .ToHaveTextAsync(CalendarText.English.EditEndsEarly);
        Assert.Equal("06-09 08:00 to 06-09 09:30", StoredTimes);
    }

    [Fact]
    public async Task A_draft_never_overwrites_what_someone_else_changed()
    {
        await OpenFormOf(1);
        await Form.GetByLabel("Name").FillAsync("Mine");
        Site.Jobs[1] = Stored with { Room = "B" };

        await Button("Save").ClickAsync();

        await Expect(Form.GetByRole(AriaRole.Alert))
            .ToHaveTextAsync(CalendarText.English.EditConflict);
        Assert.Equal(("Crush", "B"), (Stored.Name, Stored.Room));
    }

    [Fact]
    public async Task A_series_is_asked_about_first_and_only_that_part_is_changed()
    {
        await OpenFormOf(3);

        await Page.ClickAsync(".cal-dialog [value=one]");
        await Form.GetByLabel("Name").FillAsync("Rinse");
        await Button("Save").ClickAsync();

        await Expect(Event(5).Locator("b")).ToHaveTextAsync("Rinse");
        Assert.Equal([At("06-12 14:00")], Site.Jobs[3].Skipped);
        Assert.Equal((At("06-12 14:00"), ""), (Site.Jobs[5].Start, Site.Jobs[5].Rule));
    }

    [Theory]
    [InlineData(1, "06-19 15:00", "20260703T145959")]
    [InlineData(-1, "06-19 13:00", "20260703T125959")]
    [InlineData(25, "06-20 15:00", "20260703T145959")]
    [InlineData(7 * 24, "06-19 14:00", "20260703T135959")]
    public async Task A_deleted_occurrence_and_the_end_follow_a_new_start(
        int hours,
        string skipped,
        string until
    )
    {
        Site.Jobs[3] = Site.Jobs[3] with
        {
            Rule = "FREQ=WEEKLY;UNTIL=20260703T135959",
            Skipped = [At("06-19 14:00")],
        };
        await OpenFormOf(3);

        await Page.ClickAsync(".cal-dialog [value=all]");
        await Form.GetByLabel("Hours later").FillAsync($"{hours}");
        await Button("Save").ClickAsync();

        await Expect(Form).ToHaveCountAsync(0);
        Assert.Equal([At(skipped)], Site.Jobs[3].Skipped);
        Assert.Equal($"FREQ=WEEKLY;UNTIL={until}", Site.Jobs[3].Rule);
    }

    [Fact]
    public async Task An_own_form_creates_and_deletes()
    {
        await Open("/blazor/own");

        await Drag(await HourOf("06-10", 14.1f), await HourOf("06-10", 14.9f));
        await Form.GetByLabel("Name").FillAsync("New");
        await Button("Save").ClickAsync();
        await Event(100).Locator("b").ClickAsync();
        Assert.Equal(At("06-10 15:00"), Site.Jobs[100].End);

        await Button("Delete").ClickAsync();
        await Expect(Event(100)).ToHaveCountAsync(0);
    }

    private async Task OpenFormOf(int id)
    {
        await Open("/blazor/own");
        await Event(id).Locator("b").ClickAsync();
    }
}
