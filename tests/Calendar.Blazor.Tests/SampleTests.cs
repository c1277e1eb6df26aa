namespace Calendaring.Tests;

/// <summary>Each render mode. The component's rules are tested beside the mapped calendar's.</summary>
public sealed class SampleTests(Browser browser, Studio studio)
    : IClassFixture<Browser>,
        IClassFixture<Studio>,
        IAsyncLifetime
{
    /// <summary>WebAssembly is slow to start on a busy machine.</summary>
    private const int PatienceMilliseconds = 90_000;

    private readonly List<string> errors = [];
    private IPage page;

    private ILocator FirstCard => page.Locator(".cal-card").First;

    public async Task InitializeAsync()
    {
        page = await browser.NewPage();
        page.SetDefaultTimeout(PatienceMilliseconds);
        SetDefaultExpectTimeout(PatienceMilliseconds);
        page.PageError += (_, error) => errors.Add(error);
    }

    public async Task DisposeAsync()
    {
        await page.CloseAsync();
        Assert.Empty(errors);
    }

    [Theory]
    [InlineData("server")]
    [InlineData("wasm")]
    [InlineData("auto")]
    public async Task A_week_can_be_dragged_edited_and_paged(string path)
    {
        await Open(path);
        if (path == "wasm")
            await CutOffServer();

        var box = await FirstCard.BoundingBoxAsync();
        var (x, y) = (box.X + box.Width / 2, box.Y + box.Height / 2);
        await page.Mouse.MoveAsync(x, y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(x, y + box.Height, new() { Steps = 3 });
        await page.Mouse.UpAsync();
        await Expect(page.Locator(".cal-message")).ToContainTextAsync("10:00 – 11:00");

        await FirstCard.ClickAsync();
        await page.GetByLabel("Pupil").FillAsync("");
        await page.ClickAsync("dialog[open] .cal-primary");
        await Expect(page.Locator("[aria-invalid=true]")).ToBeVisibleAsync();
        await page.GetByLabel("Pupil").FillAsync("Zed");
        await page.Locator("calendar-repeat select")
            .SelectOptionAsync(new SelectOptionValue { Label = "Weekly" });
        await page.ClickAsync("dialog[open] .cal-primary");
        await Expect(FirstCard).ToContainTextAsync("Zed");

        await page.ClickAsync(".clndr-next-button");
        await Expect(page.Locator(".cal-card")).ToHaveCountAsync(1);
        var first = await page.Locator(".cal-frame").GetAttributeAsync("data-first");
        await Expect(page.GetByLabel("Go to")).ToHaveValueAsync(first);
    }

    [Fact]
    public async Task Own_content_and_an_own_form_work_in_WebAssembly()
    {
        await Open("own");

        await FirstCard.GetByRole(AriaRole.Button).ClickAsync();
        await Expect(FirstCard.GetByRole(AriaRole.Button)).ToHaveTextAsync("Paid");

        await FirstCard.Locator("b").ClickAsync();
        await page.GetByLabel("Pupil").FillAsync("Zed");
        await page.Locator("calendar-repeat[data-live] select")
            .SelectOptionAsync(new SelectOptionValue { Label = "Daily" });
        await page.ClickAsync("dialog[open] .cal-primary");

        await Expect(page.Locator(".cal-content", new() { HasText = "Zed" })).ToHaveCountAsync(7);
        await Browser.AssertAccessible(page);
    }

    private async Task Open(string path)
    {
        await page.GotoAsync($"{studio.Url}/{path}");
        await page.WaitForSelectorAsync("calendar-view[data-live]");
    }

    /// <summary>Only the form's script, a static file, is still to be had.</summary>
    private async Task CutOffServer() =>
        await page.RouteAsync(url => !url.Contains("/editor."), route => route.AbortAsync());
}
