namespace Calendaring.Tests;

public sealed class RefreshTests(Browser browser) : BoardTest(browser)
{
    private static readonly Job Morning = JobAt("06-09 10:00 to 06-09 11:00");

    [Fact]
    public async Task A_reply_that_comes_during_a_drag_waits_for_its_end()
    {
        await OpenWith(Morning, "view=office");
        var letGo = await HoldNextFrame(() => StartCall("refresh()"));
        await Drag(await Middle(Event(1)), await HourOf("06-09", 11.5f), drops: false);
        await letGo();

        var (x, y) = await HourOf("06-09", 12.5f);
        await Page.Mouse.MoveAsync(x, y);
        await Page.Mouse.UpAsync();

        await AssertSaved("06-09 12:00 to 06-09 13:00");
    }

    [Fact]
    public async Task A_view_is_dimmed_while_a_slow_page_is_on_its_way()
    {
        await OpenWith(Morning, "view=office");
        var frame = Page.Locator(".cal-frame");

        var letGo = await HoldNextFrame(() => StartCall("forward()"));
        await Expect(frame).ToHaveCSSAsync("opacity", "0.6");

        await letGo();
        await Expect(frame).ToHaveCSSAsync("opacity", "1");
    }

    [Fact]
    public async Task A_reply_from_before_a_save_does_not_hide_it()
    {
        await OpenWith(Morning, "view=office");
        var letGo = await HoldNextFrame(() => StartCall("refresh()"));
        await Event(1).FocusAsync();
        await Page.RunAndWaitForResponseAsync(
            () => Press("Space", "ArrowDown", "Enter"),
            "**/edit*"
        );
        await letGo();

        await AssertSaved("06-09 10:15 to 06-09 11:15");
        await Expect(Event(1)).ToContainTextAsync("10:15");
    }

    [Fact]
    public async Task A_refresh_does_not_undo_a_page_turn()
    {
        await OpenWith(Morning, "view=office");
        var letGo = await HoldNextFrame(() => StartCall("forward()"));
        await StartCall("refresh()");
        await letGo();

        Assert.True(await Call("refresh()"));
        await Expect(Day("06-15")).ToBeVisibleAsync();
    }

    private Task<System.Text.Json.JsonElement?> StartCall(string method) =>
        Page.EvaluateAsync($"void document.querySelector('calendar-view').{method}");

    /// <summary>
    /// Lets the server answer a request for a frame, but keeps the reply from the page.
    /// </summary>
    private async Task<Func<Task>> HoldNextFrame(Func<Task> ask)
    {
        var held = new TaskCompletionSource<Func<Task>>();
        await Page.RouteAsync(
            "**/fragment*",
            async route =>
            {
                var response = await route.FetchAsync();
                held.SetResult(() => route.FulfillAsync(new() { Response = response }));
            },
            new() { Times = 1 }
        );

        await ask();
        return await held.Task;
    }
}
