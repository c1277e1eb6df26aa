using Deque.AxeCore.Playwright;

namespace Calendaring.Tests;

/// <summary>
/// One Chromium for a class of tests: the one that CALENDAR_BROWSER names, one on the PATH, or else
/// Playwright's own.
/// </summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright playwright;
    private IBrowser browser;

    public static async Task AssertAccessible(IPage page)
    {
        var result = await page.RunAxe(
            new Deque.AxeCore.Commons.AxeRunOptions
            {
                ResultTypes = [Deque.AxeCore.Commons.ResultType.Violations],
            }
        );
        var violations = result.Violations.Select(violation =>
            $"{violation.Id}: {violation.Nodes[0].Html} {violation.Nodes[0].Any.FirstOrDefault()?.Message}"
        );
        Assert.True(result.Violations.Length == 0, string.Join('\n', violations));
    }

    public async Task InitializeAsync()
    {
        var onPath = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"));
        var path = onPath
            .Prepend(Environment.GetEnvironmentVariable("CALENDAR_BROWSER"))
            .FirstOrDefault(File.Exists);
        if (path is null && Microsoft.Playwright.Program.Main(["install", "chromium"]) != 0)
            throw new InvalidOperationException(
                "No browser was found and none could be installed. Set CALENDAR_BROWSER to the path of Chrome or Chromium."
            );
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = path, Args = ["--disable-quic"] }
        );
    }

    public async Task DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    public Task<IPage> NewPage(BrowserNewPageOptions options = null) =>
        browser.NewPageAsync(
            options
                ?? new()
                {
                    ViewportSize = new() { Width = 1280, Height = 900 },
                }
        );

    public async Task<IPage> Show(string html, BrowserNewPageOptions options = null)
    {
        var page = await NewPage(options);
        await page.SetContentAsync(html);
        return page;
    }
}
