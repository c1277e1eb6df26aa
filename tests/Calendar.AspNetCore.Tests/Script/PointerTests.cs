namespace Calendaring.Tests;

public class PointerTests(Browser browser) : BoardTest(browser)
{
    private static readonly Job Morning = JobAt("06-09 10:00 to 06-09 11:00");

    [Fact]
    public async Task The_top_edge_resizes()
    {
        await OpenWith(Morning, "view=office");
        await Drag(await PointIn(Event(1), 0.5f, 0), await HourOf("06-09", 9));
        await AssertSaved("06-09 09:00 to 06-09 11:00");
    }

    [Fact]
    public async Task A_card_that_ends_in_hidden_hours_has_a_handle()
    {
        await OpenWith(JobAt("06-09 14:00 to 06-09 21:00"), "view=office");
        await Drag(await PointIn(Event(1), 0.5f, 1), await HourOf("06-09", 16));
        await AssertSaved("06-09 14:00 to 06-09 16:00");
    }

    [Theory]
    [InlineData("en-GB", 1, 0.5f, "06-09 10:00 to 06-09 18:00")]
    [InlineData("he-IL", 0, 0.5f, "06-09 10:00 to 06-09 18:00")]
    [InlineData("en-GB", 0, 0.05f, "06-09 09:00 to 06-09 13:00")]
    [InlineData("he-IL", 1, 0.95f, "06-09 09:00 to 06-09 13:00")]
    public async Task Both_ends_of_a_bar_resize_and_none_goes_into_hidden_hours(
        string culture,
        float edge,
        float to,
        string expected
    )
    {
        await OpenWith(JobAt("06-09 10:00 to 06-09 13:00"), $"view=shifts&culture={culture}");
        await Drag(
            await PointIn(Event(1), edge, 0.5f),
            await PointIn(Page.Locator(".cal-track").First, to, 0.5f)
        );
        await AssertSaved(expected);
    }

    [Fact]
    public async Task A_card_dropped_in_the_strip_is_all_day_and_comes_back_with_an_hour()
    {
        await OpenWith(Morning, "view=office");
        await Drag(await Middle(Event(1)), await Middle(Day("06-11").Locator(".cal-top")));
        await AssertSaved("06-11 to 06-11");

        await Drag(await Middle(Event(1)), await HourOf("06-12", 14));
        await AssertSaved("06-12 14:00 to 06-12 15:00");
    }

    [Fact]
    public async Task A_preview_with_no_room_for_its_times_has_them_beside_it()
    {
        await OpenWith(Morning, "view=shifts");
        await Drag(
            await Middle(Event(1)),
            await PointIn(Page.Locator(".cal-track").Last, 0.225f, 0.5f),
            drops: false
        );
        await Expect(Page.Locator(".cal-preview-label:popover-open"))
            .ToHaveTextAsync("12:00 – 13:00");
    }

    [Fact]
    public async Task A_drop_outside_the_days_saves_nothing()
    {
        await OpenWith(Morning, "view=month");
        await Drag(await Middle(Event(1)), await Middle(Heading), drops: false);
        await Expect(Ghost).ToHaveCountAsync(0);
        await Page.Mouse.UpAsync();

        await Expect(Message).ToHaveTextAsync("Nothing was changed.");
        Assert.Equal(Morning, Stored);
    }

    [Fact]
    public async Task The_wheel_counts_during_a_drag()
    {
        await OpenWith(Morning, "view=week");
        await ScrollTo(300);
        await Drag(await Middle(Event(1)), await HourOf("06-09", 11.5f), drops: false);
        await Page.Mouse.WheelAsync(0, 180);
        await Expect(Ghost).ToContainTextAsync("14:00 – 15:00");
        await Page.Mouse.UpAsync();
        await AssertSaved("06-09 14:00 to 06-09 15:00");
    }

    [Fact]
    public async Task A_card_held_at_the_edge_scrolls_on()
    {
        await OpenWith(Morning, "view=week");
        await ScrollTo(300);
        var from = await Middle(Event(1));
        var edge = await PointIn(Page.Locator(".cal-scroll"), 0.5f, 1);
        await Drag(from, (from.X, edge.Y - 4), drops: false);
        await Expect(Ghost.First).ToContainTextAsync("23:30");
    }

    [Fact]
    public async Task The_preview_keeps_up_with_each_frame_of_scrolling()
    {
        await OpenWith(JobAt("06-09 14:00 to 06-09 15:00"), "view=week");
        await ScrollTo(300);

        // A timer runs between frames, and so sees what was painted and what a drop would save.
        await Page.EvaluateAsync(
            """
            () => {
              window.lag = 0;
              setInterval(() => {
                const top = selector => document.querySelector(selector)?.getBoundingClientRect().top;
                lag = Math.max(lag, Math.abs(top(".cal-ghost") - top(".cal-moving")) || 0);
              });
            }
            """
        );
        var from = await PointIn(Event(1), 0.5f, 1);
        var edge = await PointIn(Page.Locator(".cal-scroll"), 0.5f, 1);
        await Drag(from, (from.X, edge.Y - 4), drops: false);
        await Expect(Ghost.First).ToContainTextAsync("00:00");
        Assert.InRange(await Page.EvaluateAsync<double>("lag"), 0, 2);

        await Page.Mouse.UpAsync();
        await AssertSaved("06-09 14:00 to 06-10 00:00");
    }

    [Fact]
    public async Task A_drop_in_a_skipped_hour_shows_the_time_that_is_saved()
    {
        await OpenWith(JobAt("03-27 02:00 to 03-27 03:00"), "view=week&today=03-27");
        await ScrollTo(0);
        await Drag(await Middle(Event(1)), await HourOf("03-29", 2.5f), drops: false);
        await Expect(Ghost).ToContainTextAsync("03:00 – 04:00");
        await Page.Mouse.UpAsync();
        await AssertSaved("03-29 03:00 to 03-29 04:00");
    }

    [Theory]
    [InlineData("office")]
    [InlineData("shifts")]
    public async Task A_click_on_the_hours_reports_its_time(string view)
    {
        await OpenWith(Morning, $"view={view}");
        var track = Page.Locator(".cal-track").First;
        var point =
            view == "office" ? await HourOf("06-10", 14.1f) : await PointIn(track, 0.805f, 0.5f);
        await Page.Mouse.ClickAsync(point.X, point.Y);
        Assert.Equal("2026-06-10,2026-06-10T14:00", await Heard("dayclick", "[e.date, e.time]"));
    }
}
