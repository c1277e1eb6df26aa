namespace Calendaring.Tests;

public class KeyboardTests(Browser browser) : BoardTest(browser)
{
    [Theory]
    [InlineData(
        "week",
        "06-09 22:00 to 06-10 06:00",
        "Shift+ArrowDown",
        "06-09 22:00 to 06-10 06:15"
    )]
    [InlineData(
        "office",
        "06-09 14:00 to 06-09 21:00",
        "Shift+ArrowUp",
        "06-09 14:00 to 06-09 20:45"
    )]
    [InlineData(
        "office",
        "06-09 06:00 to 06-09 09:00",
        "Control+Shift+ArrowDown",
        "06-09 06:15 to 06-09 09:00"
    )]
    [InlineData("office", "06-10 to 06-14", "Shift+ArrowLeft", "06-10 to 06-13")]
    [InlineData("office", "06-09 10:00 to 06-09 11:00", "PageUp", "06-09 to 06-09")]
    [InlineData("office", "06-09 to 06-10", "PageDown", "06-09 08:00 to 06-09 09:00")]
    [InlineData("month", "06-14 10:00 to 06-14 11:00", "ArrowRight", "06-15 10:00 to 06-15 11:00")]
    [InlineData("months", "07-01 to 07-01", "ArrowDown", "07-08 to 07-08")]
    [InlineData(
        "week&today=10-24",
        "10-24 02:30 to 10-24 03:00",
        "ArrowRight",
        "10-25 02:30 to 10-25 03:00"
    )]
    [InlineData("shifts", "06-09 17:45 to 06-09 18:15", "ArrowRight", "06-10 07:45 to 06-10 08:15")]
    [InlineData(
        "week&today=03-29",
        "03-29 03:00 to 03-29 04:00",
        "ArrowUp",
        "03-29 01:45 to 03-29 03:45"
    )]
    public async Task A_key_starts_from_the_real_times(
        string view,
        string before,
        string key,
        string after
    )
    {
        await OpenWith(JobAt(before), $"view={view}");
        await Event(1).FocusAsync();
        await Press("Space", key, "Enter");
        await AssertSaved(after);
    }

    [Fact]
    public async Task A_slot_is_announced_by_its_label()
    {
        await OpenWith(JobAt("06-09 10:00 to 06-09 11:00"), "view=rooms");
        await Event(1).FocusAsync();
        await Press("Space", "ArrowRight");
        await Expect(Message).ToHaveTextAsync("Tuesday 9 June, 10:00 – 11:00, Barn");
    }

    [Fact]
    public async Task The_card_stays_in_view()
    {
        await OpenWith(JobAt("06-09 10:00 to 06-09 11:00"), "view=week");
        await ScrollTo(0);
        await Event(1).FocusAsync();
        await Press(["Space", .. Enumerable.Repeat("ArrowDown", 24)]);

        await Expect(Ghost).ToContainTextAsync("16:00 – 17:00");
        Assert.Equal(60, (await Ghost.BoundingBoxAsync()).Height, tolerance: 1.5);
    }

    [Fact]
    public async Task A_long_event_in_another_year_is_announced_with_its_year()
    {
        var job = JobAt("06-09 10:00 to 06-10 11:00");
        var later = job with { Start = job.Start.PlusYears(1), End = job.End.PlusYears(1) };
        await OpenWith(later, "view=month");
        await Call("nextYear()");
        await Event(1).FocusAsync();

        await Press("Space", "ArrowRight", "Enter");

        await Expect(Message).ToContainTextAsync("10 Jun 10:00 – 11 Jun 11:00 (2027)");
    }

    [Fact]
    public async Task An_edit_is_undone_to_the_minute()
    {
        var odd = JobAt("06-09 10:07 to 06-09 11:01");
        await OpenWith(odd, "view=office");
        await Drag(await Middle(Event(1)), await HourOf("06-10", 14));
        await AssertSaved("06-10 13:30 to 06-10 14:24");
        await Browser.AssertAccessible(Page);

        await Event(1).PressAsync("Control+z");

        await Expect(Message).ToHaveTextAsync("The change was undone.");
        await Expect(Day("06-09").Locator("[data-event-id]")).ToBeFocusedAsync();
        Assert.Equal(odd, Stored);
    }

    [Fact]
    public async Task A_series_that_cannot_follow_offers_to_move_only_this_one()
    {
        await OpenWith(
            JobAt("06-09 10:00 to 06-09 11:00", "FREQ=YEARLY;BYYEARDAY=160"),
            "view=office"
        );
        await Event(1).FocusAsync();
        await Press("Space", "ArrowRight", "Enter");
        await Page.ClickAsync("dialog [value=all]");

        await Message.GetByRole(AriaRole.Button, new() { Name = "Only this one" }).ClickAsync();

        Assert.Equal("one", await Heard("moved", "e.scope"));
        Assert.Equal(At("06-10 10:00"), Site.Jobs[2].Start);
    }
}
