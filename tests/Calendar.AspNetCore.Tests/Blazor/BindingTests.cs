namespace Calendaring.Tests.Blazor;

public sealed class BindingTests(Browser browser) : BlazorTest(browser)
{
    private ILocator Bound => Page.Locator("#bound");

    [Fact]
    public async Task View_and_date_bind_both_ways_and_the_address_stays()
    {
        await Open("/blazor/bound");
        await Expect(Bound).ToHaveTextAsync("week 2026-06-09");

        await Page.ClickAsync(".clndr-next-button");
        await Expect(Bound).ToHaveTextAsync("week 2026-06-15");

        await Page.ClickAsync("#july");
        await Expect(Heading).ToHaveTextAsync("July 2026");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Week" }).ClickAsync();
        await Expect(Bound).ToHaveTextAsync("week 2026-07-14");
        Assert.EndsWith("/blazor/bound", Page.Url);
    }

    [Fact]
    public async Task With_scripts_off_links_turn_the_page()
    {
        await Open("/blazor/bound", scripts: false);

        await Page.ClickAsync(".clndr-next-button");

        await Expect(Day("06-15")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_render_that_changes_nothing_neither_loads_nor_redraws()
    {
        await Open("/blazor/bound");
        await Expect(Bound).ToHaveTextAsync("week 2026-06-09");
        var loads = 0;
        Site.BeforeRange = _ => Task.FromResult(loads++);
        await Event(1).EvaluateAsync("card => card.id = 'same'");

        await Page.ClickAsync("#count");
        await Expect(Page.Locator("#count")).ToHaveTextAsync("Count 1");
        await Page.WaitForTimeoutAsync(500);

        await Expect(Page.Locator("#same")).ToBeVisibleAsync();
        Assert.Equal(0, loads);
    }

    [Fact]
    public async Task Other_settings_change_the_frame_and_the_scripts_words()
    {
        await Open("/blazor/bound");
        await Page.ClickAsync(".clndr-next-button");
        await Expect(Bound).ToHaveTextAsync("week 2026-06-15");

        await Page.ClickAsync("#french");

        await Expect(Page.Locator("calendar-view")).ToHaveAttributeAsync("lang", "fr-FR");
        await Expect(Heading).ToContainTextAsync("15");
        await Expect(Heading).ToContainTextAsync("juin");
    }

    [Fact]
    public async Task A_slow_load_is_cancelled_and_never_overwrites_a_newer_one()
    {
        await Open("/blazor/bound");
        var (asked, slow) = (new TaskCompletionSource<CalendarRange>(), new TaskCompletionSource());
        Site.BeforeRange = range =>
            range.First.Day == 15 && asked.TrySetResult(range) ? slow.Task : Task.CompletedTask;

        await Page.ClickAsync(".clndr-next-button");
        var overtaken = await asked.Task;
        await Page.ClickAsync(".clndr-next-button");
        await Expect(Bound).ToHaveTextAsync("week 2026-06-22");
        slow.SetResult();

        await Page.ClickAsync("#count");
        await Expect(Page.Locator("#count")).ToHaveTextAsync("Count 1");
        await Expect(Day("06-22")).ToBeVisibleAsync();
        Assert.True(overtaken.Aborted.IsCancellationRequested);
    }

    [Fact]
    public async Task A_live_component_follows_a_mapped_calendars_edit()
    {
        await Open("/blazor/bound");

        using var visitor = new Visitor();
        var move = Visitor.Move(await visitor.Open($"{Site.Url}/jobs"), "1", minutes: 60);
        (await visitor.Post($"{Site.Url}/jobs/edit", move)).EnsureSuccessStatusCode();

        await Expect(Event(1)).ToContainTextAsync("09:00 – 10:30");
    }
}
