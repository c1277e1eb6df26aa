namespace Calendaring.Tests;

public sealed class GridTests(Browser browser) : PageTest(browser)
{
    [Fact]
    public async Task Buttons_the_wheel_and_a_pinch_zoom()
    {
        await Open(touch: true);
        async Task<float> Height() => (await Event(1).BoundingBoxAsync()).Height;
        var heights = new List<float> { await Height() };
        await Page.ClickAsync("[data-zoom='1']");
        heights.Add(await Height());

        await Page.Mouse.MoveAsync(600, 400);
        await Page.Keyboard.DownAsync("Control");
        await Page.Mouse.WheelAsync(0, -100);
        await Page.Keyboard.UpAsync("Control");
        await Page.WaitForFunctionAsync(
            "document.querySelector('calendar-view').style.getPropertyValue('--zoom') > 1.3"
        );
        heights.Add(await Height());

        var touch = await Fingers();
        await touch("touchStart", [(600, 400), (600, 500)]);
        await touch("touchMove", [(600, 360), (600, 540)]);
        await touch("touchEnd", []);
        heights.Add(await Height());
        Assert.Equal(heights.Order().Distinct(), heights);
    }

    [Fact]
    public async Task Panning_keeps_the_axes_in_view()
    {
        await Open(height: 500);
        for (var i = 0; i < 3; i++)
            await Page.ClickAsync("[data-zoom='1']");
        await Page.EvaluateAsync("document.querySelector('.cal-scroll').scrollTo(0, 0)");
        var (head, before) = (
            await Middle(Day("06-09").Locator(".cal-column-head")),
            await Middle(Event(1))
        );
        var axis = (await Middle(Page.Locator(".cal-axis"))).X;
        await Drag((axis, 400), (axis, 310));
        Assert.Equal(before.Y - 90, (await Middle(Event(1))).Y, 2f);
        Assert.Equal(
            (head.Y, axis),
            (
                (await Middle(Day("06-09").Locator(".cal-column-head"))).Y,
                (await Middle(Page.Locator(".cal-axis"))).X
            )
        );
    }

    [Fact]
    public async Task A_tooltip_shows_on_hover_and_focus_and_can_be_replaced()
    {
        await Open();
        var tooltip = Page.GetByRole(AriaRole.Tooltip);
        await Event(1).HoverAsync();
        await Expect(tooltip).ToContainTextAsync("Crush");
        await Page.EvaluateAsync(
            "addEventListener('calendar:tooltip', ({ detail }) => detail.tooltip.textContent = `Job ${detail.id}`)"
        );
        await Event(2).FocusAsync();
        await Expect(tooltip).ToHaveTextAsync("Job 2");
    }

    [Fact]
    public async Task An_event_is_clicked_and_a_range_selected()
    {
        await Open();
        await Event(1).ClickAsync();
        Assert.Equal("1", await Heard("eventclick", "e.id"));
        var box = await Day("06-10").Locator(".cal-hours").BoundingBoxAsync();
        await Drag((box.X + 20, box.Y + 125), (box.X + 20, box.Y + 235));
        Assert.Equal(
            "2026-06-10T09:00,2026-06-10T11:00",
            await Heard("rangeselect", "[e.start, e.end]")
        );
    }

    [Fact]
    public async Task The_now_line_moves()
    {
        await Open(before: () => Page.Clock.InstallAsync());
        var before = await Middle(Page.Locator(".cal-now"));
        await Page.Clock.FastForwardAsync("20:00");
        Assert.Equal(before.Y + 20, (await Middle(Page.Locator(".cal-now"))).Y, 1.5f);
    }
}
