namespace Calendaring.Tests;

public sealed class NavigationTests(Browser browser) : PageTest(browser)
{
    [Fact]
    public async Task Paging_keeps_the_page_its_focus_its_scroll_and_its_history()
    {
        await Open("/base/jobs", height: 500);
        await Page.EvaluateAsync(
            "window.kept = true; document.querySelector('.cal-scroll').scrollTop = 120"
        );
        await Page.Locator(".clndr-next-button").PressAsync("Enter");
        Assert.Equal("next,2026-06-15", await Heard("navigate", "[e.action, e.first]"));
        await Expect(Page.Locator(".clndr-next-button")).ToBeFocusedAsync();
        Assert.Equal($"{Site.Url}/base/jobs?view=week&date=2026-06-15", Page.Url);
        await Page.GoBackAsync();
        await Expect(Event(1)).ToBeAttachedAsync();
        Assert.Equal(
            "true,120",
            await Page.EvaluateAsync<string>(
                "`${[kept, document.querySelector('.cal-scroll').scrollTop]}`"
            )
        );
    }

    [Fact]
    public async Task A_late_reply_never_replaces_a_newer_one()
    {
        await Open("/jobs?view=month");
        var (arrived, gate) = (new TaskCompletionSource(), new TaskCompletionSource());
        Site.BeforeLoad = _ => arrived.TrySetResult() ? gate.Task : Task.CompletedTask;
        var slow = Call("forward()");
        await arrived.Task;
        Assert.True(await Call("forward()"));
        gate.SetResult();
        Assert.False(await slow);
        await Expect(Heading).ToHaveTextAsync("August 2026");
        Assert.True(await Call("back(3)"));
        await Expect(Heading).ToHaveTextAsync("May 2026");
    }

    [Fact]
    public async Task Methods_navigate_and_events_tell_of_it()
    {
        await Open("/jobs?view=month");
        Assert.Equal("June", await Heard("ready", "e.month"));
        (string, string)[] steps =
        [
            ("back()", "May 2026"),
            ("setMonth('October')", "October 2026"),
            ("setMonth(2)", "February 2026"),
            ("setYear(2030)", "February 2030"),
            ("nextYear()", "February 2031"),
            ("previousYear()", "February 2030"),
            ("goTo('2027-03-04')", "March 2027"),
            ("today()", "June 2026"),
        ];
        foreach (var (method, title) in steps)
        {
            Assert.True(await Call(method), method);
            Assert.Equal(title, await Heard("monthchange", "e.title"));
        }
        Assert.Equal("2026", await Heard("yearchange", "e.year"));

        Site.Jobs[1] = Site.Jobs[1] with { Name = "Renamed" };
        await Call("refresh()");
        await Expect(Event(1)).ToContainTextAsync("Renamed");
        await Call("destroy()");
        await Page.RunAndWaitForRequestAsync(
            () => Page.ClickAsync(".clndr-next-button"),
            request => request.IsNavigationRequest
        );
    }

    [Theory]
    [InlineData("month")]
    [InlineData("own")]
    public async Task Days_answer_in_our_markup_and_in_yours(string view)
    {
        await Open($"/jobs?view={view}");
        await Day("06-11")
            .ClickAsync(
                new()
                {
                    Position = new() { X = 5, Y = 5 },
                }
            );
        Assert.Equal("2026-06-11,2,5", await Heard("dayhover", "[e.date, e.count, e.sum]"));
        Assert.Equal(
            "2026-06-11,5,Rack,Locked",
            await Heard("dayclick", "[e.date, e.sum, e.events.map(event => event.title)]")
        );
        await Day("07-02")
            .ClickAsync(
                new()
                {
                    Position = new() { X = 5, Y = 5 },
                }
            );
        Assert.Equal("July", await Heard("monthchange", "e.month"));
        await Expect(Page.Locator(".selected")).ToContainClassAsync("calendar-day-2026-07-02");
        await Page.ClickAsync(".clndr-next-button");
        Assert.Equal("August", await Heard("monthchange", "e.month"));
    }

    [Fact]
    public async Task Two_on_a_page_keep_their_own_state_and_parts_elsewhere_follow()
    {
        await Open("/twice?plain.view=month");
        await Page.ClickAsync("[data-name=plain] .clndr-next-button");
        await Expect(Page.Locator("#outside")).ToHaveTextAsync("July 2026");
        await Page.ClickAsync("[data-name=jobs] .clndr-previous-button");
        await Expect(Heading.First).ToContainTextAsync("1 – 7 Jun");
        await Page.ReloadAsync();
        await Expect(Heading).ToContainTextAsync(["1 – 7 Jun", "July 2026"]);
    }

    [Fact]
    public async Task Arrows_cross_the_grid_and_select_a_range()
    {
        await Open("/jobs?view=month");
        await Day("06-09").FocusAsync();
        await Press("ArrowDown", "ArrowRight");
        await Expect(Day("06-17")).ToBeFocusedAsync();
        await Press("Shift+ArrowRight", "Shift+ArrowRight", "Enter");
        Assert.Equal("2026-06-17,2026-06-19", await Heard("rangeselect", "[e.start, e.end]"));
        await Press("PageDown");
        await Expect(Message).ToHaveTextAsync("July 2026");
    }

    [Fact]
    public async Task With_scripts_off_links_page_switch_views_and_show_more()
    {
        await Open(scripts: false);
        await Page.ClickAsync(".clndr-next-button");
        await Expect(Heading).ToContainTextAsync("15 – 21 Jun");
        await Page.ClickAsync(".cal-view-link:text('Month')");
        await Page.ClickAsync(".cal-more a");
        await Expect(Page.Locator(".cal-agenda .cal-title")).ToHaveTextAsync(["Rack", "Locked"]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_picker_posts_its_choice(bool scripts)
    {
        await Open("/repeat", scripts: scripts);
        await Page.SelectOptionAsync("select", new SelectOptionValue { Label = "Weekly" });
        if (!scripts)
            await Page.ClickAsync("[value=update]");
        await Expect(Page.Locator("[value=TU]")).ToBeCheckedAsync();
        await Expect(Page.Locator(".event-repeat[data-date='2026-06-16']")).ToBeVisibleAsync();
        await Page.ClickAsync("[data-date='2026-06-16']");
        await Expect(Page.Locator("[data-date='2026-06-16']"))
            .ToHaveAttributeAsync("aria-pressed", "false");
        await Page.FillAsync("[name='repeat.end']", "2026-06-25");
        if (scripts)
            await Expect(Page.Locator("[name='repeat.start']"))
                .ToHaveAttributeAsync("max", "2026-06-25");
        await Page.ClickAsync("[data-date='2026-06-18']");
        await Page.ClickAsync("[value=save]");
        await Expect(Page.Locator("pre")).ToBeVisibleAsync();
        Assert.Equal(
            [9, 18, 23],
            Site.Choice.ToCalendar()
                .Month(2026, 6)
                .Days.Where(day => day.Count > 0)
                .Select(day => day.Date.Day)
        );
    }
}
