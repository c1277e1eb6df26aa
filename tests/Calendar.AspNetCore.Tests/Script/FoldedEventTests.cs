namespace Calendaring.Tests;

/// <summary>Events behind "+N more".</summary>
public sealed class FoldedEventTests(Browser browser) : BoardTest(browser)
{
    private ILocator Popover => Page.Locator(".cal-popover");

    private ILocator Listed => Popover.Locator(".cal-event");

    [Fact]
    public async Task A_strip_shows_three_lanes_and_lists_its_all_day_events()
    {
        await OpenCrowded("week");
        await Expect(Page.Locator(".cal-top .cal-event:visible")).ToHaveCountAsync(3);

        await Page.GetByText("+2 more").ClickAsync();

        await Expect(Listed).ToHaveCountAsync(5);
        await Expect(Listed.First).ToBeFocusedAsync();
        await Expect(Listed.First.Locator(".cal-title")).ToHaveTextAsync("<b>2</b>");
        await Browser.AssertAccessible(Page);

        await Press("Escape");
        await Expect(Popover).ToHaveCountAsync(0);
        await Expect(Page.GetByText("+2 more")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task An_event_is_dragged_from_the_popover_to_a_day_and_keeps_its_time()
    {
        await OpenCrowded("short");
        await Page.GetByText("+5 more").ClickAsync();

        await Drag(await Middle(Listed.Last), await Middle(Day("06-26")));

        await AssertSaved("06-26 10:00 to 06-26 11:00");
        await Expect(Popover).ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData("short", "+5 more")]
    [InlineData("week", "+2 more")]
    public async Task A_drag_that_stays_inside_the_popover_proposes_no_change(
        string view,
        string more
    )
    {
        await OpenCrowded(view);
        await Page.GetByText(more).ClickAsync();
        var before = Site.Jobs.Values.ToArray();
        var (x, y) = await Middle(Listed.Last);

        await Drag((x, y), (x + 100, y), drops: false);
        await Expect(Popover).ToHaveCSSAsync("opacity", "1");
        await Page.Mouse.UpAsync();

        // A refresh waits for any save.
        await Call("refresh()");
        Assert.Equal(before, Site.Jobs.Values);
    }

    [Fact]
    public async Task No_tooltip_repeats_a_row_or_covers_the_heading()
    {
        await OpenCrowded("short");
        await Page.GetByText("+5 more").ClickAsync();
        await Expect(Listed.First).ToBeFocusedAsync();

        await Listed.Nth(1).HoverAsync();

        await Expect(Page.Locator(".cal-tooltip")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task Keys_move_an_event_from_the_popover()
    {
        await OpenCrowded("short");
        await Page.GetByText("+5 more").PressAsync("Enter");
        await Expect(Listed.First).ToBeFocusedAsync();

        await Press("End", "Space", "ArrowRight", "ArrowDown", "Enter");

        await AssertSaved("06-17 10:00 to 06-17 11:00");
    }

    [Fact]
    public async Task The_focus_goes_to_the_link_that_a_moved_event_folds_behind()
    {
        await OpenCrowded("week");
        Site.Jobs[9] = JobAt("06-10 to 06-10") with { Id = 9, Name = "Last" };
        await Call("refresh()");
        await Event(9).FocusAsync();

        await Press("Space", "ArrowLeft", "Enter");
        await Expect(Page.GetByText("+3 more")).ToBeFocusedAsync();

        await Press("Control+z");
        await Expect(Event(9)).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData("week")]
    [InlineData("short")]
    public async Task Paper_has_every_event(string view)
    {
        await OpenCrowded(view);

        await Page.EmulateMediaAsync(new() { Media = Media.Print });

        var printed = await Page.Locator(".cal").InnerTextAsync();
        Assert.All(Site.Jobs.Values, job => Assert.Contains(job.Name, printed));
    }

    /// <summary>One timed job and five all-day ones, all on 9 June.</summary>
    private async Task OpenCrowded(string view)
    {
        await OpenWith(JobAt("06-09 10:00 to 06-09 11:00"), $"view={view}");
        foreach (var id in Enumerable.Range(2, 5))
            Site.Jobs[id] = JobAt("06-09 to 06-09") with { Id = id, Name = $"<b>{id}</b>" };
        await Call("refresh()");
    }
}
