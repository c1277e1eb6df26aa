namespace Calendaring.Tests.Blazor;

public sealed class CircuitTests(Browser browser) : BlazorTest(browser)
{
    /// <summary>Keeps each socket, and counts the requests that the calendar sends.</summary>
    private const string WatchSockets = """
        window.sockets = [];
        window.requests = 0;
        window.WebSocket = class extends WebSocket {
          constructor(...values) {
            super(...values);
            sockets.push(this);
          }
          send(message) {
            if (typeof message !== "string" && new TextDecoder().decode(message).includes("Answer")) requests++;
            super.send(message);
          }
        };
        """;

    /// <summary>Notes any frame without a styled card, once there has been one.</summary>
    private const string WatchPaints = """
        window.paints = new Set();
        const look = () => {
          const card = document.querySelector(".cal-card");
          const isStyled = card && getComputedStyle(card).position === "absolute";
          if (isStyled || paints.size > 0) paints.add(isStyled ? "styled" : "flash");
          requestAnimationFrame(look);
        };
        look();
        """;

    [Fact]
    public async Task What_was_prerendered_stays_until_a_slow_source_has_answered()
    {
        Site.BeforeRange = _ => Task.Delay(400);

        await Open("/blazor/bound", before: () => Page.AddInitScriptAsync(WatchPaints));

        Assert.Equal(["styled"], await Page.EvaluateAsync<string[]>("[...paints]"));
        await Browser.AssertAccessible(Page);
    }

    [Fact]
    public async Task A_drag_asks_nothing_until_the_drop()
    {
        await Open("/blazor/board?view=office", before: () =>
            Page.AddInitScriptAsync(WatchSockets)
        );
        await Call("refresh()");
        var before = await Page.EvaluateAsync<int>("requests");

        await Drag(await Middle(Event(1)), await HourOf("06-10", 12), drops: false);
        await Expect(Ghost).ToBeVisibleAsync();

        Assert.Equal(before, await Page.EvaluateAsync<int>("requests"));
    }

    [Fact]
    public async Task A_week_of_2000_events_can_be_shown_and_edited()
    {
        for (var id = 5; id <= 2_000; id++)
            Site.Jobs[id] = JobAt($"06-{10 + id % 3} 10:00 to 06-{10 + id % 3} 11:00") with
            {
                Id = id,
            };
        await Open("/blazor/board?view=office");

        await DragAnHourOn(1);

        await AssertSaved("06-09 09:00 to 06-09 10:30");
        await Expect(Page.Locator(".cal-card")).ToHaveCountAsync(2_000);
    }

    [Fact]
    public async Task A_circuit_that_lost_a_reply_says_so_and_goes_on_working()
    {
        await Open("/blazor/bound", before: () => Page.AddInitScriptAsync(WatchSockets));
        var (asked, slow) = (new TaskCompletionSource(), new TaskCompletionSource());
        Site.BeforeRange = range =>
            range.First.Day == 15 && asked.TrySetResult() ? slow.Task : Task.CompletedTask;
        await Page.ClickAsync(".clndr-next-button");
        await asked.Task;

        await Page.EvaluateAsync("sockets[0].onmessage = null");
        slow.SetResult();
        await Page.WaitForTimeoutAsync(200);
        await Page.EvaluateAsync("sockets[0].close()");

        await Expect(Message).ToHaveTextAsync(CalendarText.English.NoConnection);
        await DragAnHourOn(1);
        await AssertSaved("06-09 09:00 to 06-09 10:30");

        // Blazor does not catch its own failures to send while it is reconnecting.
        ScriptErrors.RemoveAll(error => error.Contains("Cannot send data"));
    }

    [Fact]
    public async Task A_disposed_component_leaves_no_listener()
    {
        await Open("/blazor/bound");
        await Page.ClickAsync("#count");
        var withCalendar = await CountListeners();

        await Page.ClickAsync("#hide");
        await Expect(Page.Locator("calendar-blazor")).ToHaveCountAsync(0);

        Assert.True(withCalendar > 0);
        Assert.Equal(0, await CountListeners());
    }

    /// <summary>Those on the window and the document that our script added.</summary>
    private async Task<int> CountListeners()
    {
        var session = await Page.Context.NewCDPSessionAsync(Page);
        var ours = new HashSet<string>();
        session.Event("Debugger.scriptParsed").OnEvent += (_, script) =>
        {
            if (script.Value.GetProperty("url").GetString().Contains("Calendar.Blazor"))
                ours.Add(script.Value.GetProperty("scriptId").GetString());
        };
        await session.SendAsync("Debugger.enable");

        var count = 0;
        foreach (var target in new[] { "window", "document" })
        {
            var found = await session.SendAsync(
                "Runtime.evaluate",
                new() { ["expression"] = target }
            );
            var id = found.Value.GetProperty("result").GetProperty("objectId").GetString();
            var reply = await session.SendAsync(
                "DOMDebugger.getEventListeners",
                new() { ["objectId"] = id }
            );
            var listeners = reply.Value.GetProperty("listeners").EnumerateArray();
            count += listeners.Count(listener =>
                ours.Contains(listener.GetProperty("scriptId").GetString())
            );
        }
        return count;
    }
}
