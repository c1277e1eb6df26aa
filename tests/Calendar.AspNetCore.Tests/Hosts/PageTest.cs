namespace Calendaring.Tests;

/// <summary>A new site and a new page for each test. A script error fails it.</summary>
public abstract class PageTest(Browser browser) : IClassFixture<Browser>, IAsyncLifetime
{
    private readonly List<string> errors = [];

    protected Site Site { get; private set; }

    protected IPage Page { get; private set; }

    protected ILocator Heading => Page.Locator(".cal-heading");

    protected ILocator Message => Page.Locator(".cal-message");

    /// <summary>Whether the site is a Blazor Web App too, with the pages in the folder Blazor.</summary>
    protected virtual bool HasBlazor => false;

    protected List<string> ScriptErrors => errors;

    public async Task InitializeAsync() => Site = await Site.Start(MapMore, HasBlazor);

    public async Task DisposeAsync()
    {
        await Page.CloseAsync();
        await Site.DisposeAsync();
        Assert.Empty(errors);
    }

    /// <summary>Adds routes and middleware that only this class's tests need.</summary>
    protected virtual void MapMore(Site site, WebApplication app) { }

    protected async Task Open(
        string path = "/jobs",
        bool touch = false,
        bool scripts = true,
        int height = 900,
        Func<Task> before = null,
        string zone = null,
        string ready = "[data-live]"
    )
    {
        Page = await browser.NewPage(
            new()
            {
                ViewportSize = new() { Width = 1280, Height = height },
                HasTouch = touch,
                JavaScriptEnabled = scripts,
                TimezoneId = zone,
            }
        );
        Page.SetDefaultTimeout(15_000);
        SetDefaultExpectTimeout(15_000);
        Page.PageError += (_, error) => errors.Add(error);
        await Page.AddInitScriptAsync(
            """
            window.heard = {};
            for (const name of "ready rendered navigate monthchange yearchange dayclick dayhover eventclick rangeselect moved resized choice".split(" "))
              addEventListener(`calendar:${name}`, event => heard[name] = event.detail);
            """
        );
        await (before?.Invoke() ?? Task.CompletedTask);
        await Page.GotoAsync(Site.Url + path);
        if (scripts)
            await Page.WaitForSelectorAsync(ready);
    }

    /// <summary>Waits for a DOM event, and gives some of its detail.</summary>
    protected async Task<string> Heard(string name, string value)
    {
        await Page.WaitForFunctionAsync($"heard.{name}");
        return await Page.EvaluateAsync<string>(
            $"() => {{ const e = heard.{name}; delete heard.{name}; return `${{{value}}}`; }}"
        );
    }

    protected ILocator Event(int id) => Page.Locator($"[data-event-id='{id}']").First;

    protected ILocator Day(string date) => Page.Locator($".calendar-day-2026-{date}").First;

    protected Task<bool> Call(string method) =>
        Page.EvaluateAsync<bool>(
            $"async () => !!await document.querySelector('calendar-view').{method}"
        );

    protected static async Task<(float X, float Y)> Middle(ILocator element)
    {
        var box = await element.BoundingBoxAsync();
        return (box.X + box.Width / 2, box.Y + box.Height / 2);
    }

    protected async Task Drag((float X, float Y) from, (float X, float Y) to, bool drops = true)
    {
        await Page.Mouse.MoveAsync(from.X, from.Y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(to.X, to.Y, new() { Steps = 3 });
        if (drops)
            await Page.Mouse.UpAsync();
    }

    protected async Task Press(params string[] keys)
    {
        foreach (var key in keys)
            await Page.Keyboard.PressAsync(key);
    }

    protected async Task<Func<string, (float X, float Y)[], Task>> Fingers()
    {
        var session = await Page.Context.NewCDPSessionAsync(Page);
        return (type, points) =>
            session.SendAsync(
                "Input.dispatchTouchEvent",
                new()
                {
                    ["type"] = type,
                    ["touchPoints"] = points
                        .Select(
                            (point, id) =>
                                new
                                {
                                    x = point.X,
                                    y = point.Y,
                                    id,
                                }
                        )
                        .ToArray(),
                }
            );
    }
}
