namespace Calendaring.Tests;

public sealed class EditTests(Browser browser) : PageTest(browser)
{
    private ILocator Ghost => Page.Locator(".cal-ghost");

    [Theory]
    [InlineData("en-GB")]
    [InlineData("he-IL")]
    public async Task A_card_drags_to_another_day_and_time_with_a_preview_that_snaps(string culture)
    {
        await Open($"/jobs?culture={culture}");
        var from = await Middle(Event(1));
        await Drag(from, ((await Middle(Day("06-10"))).X, from.Y + 124), drops: false);
        await Expect(Ghost).ToContainTextAsync("10:00");
        await Expect(Page.Locator(".cal-tooltip")).ToBeHiddenAsync();
        await Page.Mouse.UpAsync();
        await Saved("moved", "06-10 10:00", "06-10 11:30");
        await Expect(Day("06-10").Locator("[data-event-id='1']")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_card_drags_to_another_slot()
    {
        Site.Jobs[2] = Site.Jobs[2] with { Start = At("06-09 12:00"), End = At("06-09 13:00") };
        await Open("/jobs?view=rooms");
        var from = await Middle(Event(1));
        await Drag(from, ((await Middle(Event(2))).X, from.Y));
        await Saved("moved", "06-09 08:00", "06-09 09:30", "B");
    }

    [Fact]
    public async Task The_bottom_edge_resizes()
    {
        await Open();
        var box = await Event(1).BoundingBoxAsync();
        await Drag((box.X + 30, box.Y + box.Height - 3), (box.X + 30, box.Y + box.Height + 45));
        await Saved("resized", "06-09 08:00", "06-09 10:15");
    }

    [Fact]
    public async Task A_bar_drags_in_the_month()
    {
        await Open("/jobs?view=month");
        await Drag(await Middle(Event(1)), await Middle(Day("06-17")));
        await Saved("moved", "06-17 08:00", "06-17 09:30");
    }

    [Theory]
    [InlineData("en-GB", 1)]
    [InlineData("he-IL", -1)]
    public async Task A_bar_drags_in_the_timeline(string culture, int direction)
    {
        Site.Jobs[2] = Site.Jobs[2] with { Start = At("06-09 15:00"), End = At("06-09 16:00") };
        await Open($"/jobs?view=timeline&culture={culture}");
        var (from, hour) = (
            await Middle(Event(1)),
            (await Page.Locator(".cal-track").First.BoundingBoxAsync()).Width / 11
        );
        await Drag(from, (from.X + direction * 2 * hour, (await Middle(Event(2))).Y));
        await Saved("moved", "06-09 10:00", "06-09 11:30", "B");
    }

    [Fact]
    public async Task A_finger_drags_after_a_rest()
    {
        await Open(touch: true);
        var (touch, from) = (await Fingers(), await Middle(Event(1)));
        await touch("touchStart", [from]);
        await Expect(Ghost).ToBeVisibleAsync();
        await touch("touchMove", [(from.X, from.Y + 30)]);
        await touch("touchMove", [(from.X, from.Y + 60)]);
        await touch("touchEnd", []);
        await Saved("moved", "06-09 09:00", "06-09 10:30");
    }

    [Fact]
    public async Task Keys_move_and_resize_and_the_result_is_announced()
    {
        await Open();
        await Event(1).FocusAsync();
        await Press("Space", "ArrowRight", "ArrowDown", "ArrowDown", "Shift+ArrowDown", "Enter");
        await Saved("moved", "06-10 08:30", "06-10 10:00");
        await Expect(Message).ToContainTextAsync("Crush is now on Wednesday, 10 June 2026, 08:30");
        await Expect(Event(1)).ToBeFocusedAsync();
        await Press("Space", "Shift+ArrowUp", "Enter");
        await Saved("resized", "06-10 08:30", "06-10 09:45");
    }

    [Theory]
    [InlineData("one", "14 15 14 14")]
    [InlineData("following", "14 15 15 15")]
    [InlineData("all", "15 15 15 15")]
    public async Task Dragging_an_occurrence_asks_which(string scope, string hours)
    {
        await Open();
        var from = await Middle(Event(3));
        await Drag(from, (from.X, from.Y + 60));
        await Page.ClickAsync($"dialog [value={scope}]");
        Assert.Equal(scope, await Heard("moved", "e.scope"));
        var washes = Site
            .Jobs.Values.Where(job => job.Name == "Wash")
            .ToCalendar()
            .Month(2026, 6)
            .Days.SelectMany(day => day.Events);
        Assert.Equal(hours, string.Join(' ', washes.Select(wash => wash.Start.Hour)));
    }

    [Theory]
    [InlineData("escape", "Nothing was changed.")]
    [InlineData("refusal", "The press is busy.")]
    [InlineData("conflict", "has been changed meanwhile")]
    [InlineData("offline", "The server did not answer")]
    public async Task The_card_goes_back_and_says_why(string cause, string message)
    {
        await Open();
        var from = await Middle(Event(1));
        await Drag(from, (from.X, from.Y + 60), drops: false);
        if (cause == "escape")
            await Press("Escape");
        if (cause == "refusal")
            Site.Outcome = EditResult.Refused(message);
        if (cause == "conflict")
            Site.Jobs[1] = Site.Jobs[1] with { Name = "Theirs" };
        await Page.Context.SetOfflineAsync(cause == "offline");
        await Page.Mouse.UpAsync();

        await Expect(Message).ToContainTextAsync(message);
        await Expect(Ghost).ToHaveCountAsync(0);
        Assert.Equal((from, At("06-09 08:00")), (await Middle(Event(1)), Site.Jobs[1].Start));
    }

    [Fact]
    public async Task Only_what_may_be_edited_is_marked_so()
    {
        await Open("/twice");
        await Expect(Page.Locator("[data-editable] .cal-title"))
            .ToHaveTextAsync(["Crush", "Rack", "Wash"]);
    }

    private async Task Saved(string name, string start, string end, string room = "A")
    {
        Assert.Equal("1", await Heard(name, "e.id"));
        Assert.Equal(
            (At(start), At(end), room),
            (Site.Jobs[1].Start, Site.Jobs[1].End, Site.Jobs[1].Room)
        );
    }
}
