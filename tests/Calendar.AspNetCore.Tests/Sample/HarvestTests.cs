namespace Calendaring.Tests;

public sealed class HarvestTests(Browser browser) : IClassFixture<Browser>
{
    [Fact]
    public async Task An_edit_survives_a_restart_and_so_does_the_open_page()
    {
        var (file, page) = (SampleProcess.NewFile(), await browser.NewPage());
        var card = page.Locator(".cal-card:not(:has-text('Press wash'))").First;
        async Task<string> MoveDown()
        {
            var before = await card.GetAttributeAsync("data-start");
            await card.FocusAsync();
            foreach (var key in new[] { "Space", "ArrowDown", "Enter" })
                await page.Keyboard.PressAsync(key);
            await Expect(page.Locator(".cal-message"))
                .ToContainTextAsync("is now on", new() { Timeout = 20_000 });
            Assert.NotEqual(before, await card.GetAttributeAsync("data-start"));
            return await card.GetAttributeAsync("data-start");
        }

        string url,
            moved;
        using (var first = await SampleProcess.Start("Harvest", ["--Database", file]))
        {
            await page.GotoAsync(url = first.Url);
            card = page.Locator(
                $"[data-event-id='{await card.GetAttributeAsync("data-event-id")}']"
            );
            moved = await MoveDown();
        }
        using var second = await SampleProcess.Start("Harvest", ["--Database", file], url);
        Assert.True(
            await page.EvaluateAsync<bool>("document.querySelector('calendar-view').refresh()")
        );
        await Expect(card).ToHaveAttributeAsync("data-start", moved);
        await MoveDown();
    }

    [Fact]
    public async Task The_feed_is_sent_again_only_after_an_edit()
    {
        using var harvest = await SampleProcess.Start(
            "Harvest",
            ["--Database", SampleProcess.NewFile()]
        );
        using var visitor = new Visitor();
        var first = await visitor.GetAsync($"{harvest.Url}/loads.ics");
        Assert.Contains(
            (await IcsFeed.ReadAsync(await first.Content.ReadAsStreamAsync())).Events,
            load => load.Rule is not null
        );
        visitor.DefaultRequestHeaders.IfNoneMatch.Add(first.Headers.ETag);
        Assert.Equal(
            System.Net.HttpStatusCode.NotModified,
            (await visitor.GetAsync($"{harvest.Url}/loads.ics")).StatusCode
        );

        var page = await visitor.Open(harvest.Url);
        await visitor.Post(
            $"{harvest.Url}/loads/edit",
            Visitor.Move(
                page,
                page.QuerySelectorAll(".cal-card")
                    .First(card => card.TextContent.Contains("Tons"))
                    .GetAttribute("data-event-id"),
                15
            )
        );
        Assert.Equal(
            System.Net.HttpStatusCode.OK,
            (await visitor.GetAsync($"{harvest.Url}/loads.ics")).StatusCode
        );
    }

    [Fact]
    public async Task Every_page_is_accessible_in_light_and_dark_and_fits_a_phone()
    {
        using var harvest = await SampleProcess.Start(
            "Harvest",
            ["--Database", SampleProcess.NewFile()]
        );
        var page = await browser.NewPage();
        foreach (
            var path in Harvest
                .Schedule.Setup.Views.Select(view => $"/?loads.view={view}")
                .Concat(["/repeat", "/?culture=he-IL", "/loads?view=day"])
        )
        {
            await page.GotoAsync(harvest.Url + path);
            await page.WaitForSelectorAsync("[data-live]");
            foreach (
                var (scheme, width) in new[] { (ColorScheme.Light, 1280), (ColorScheme.Dark, 375) }
            )
            {
                await page.EmulateMediaAsync(new() { ColorScheme = scheme });
                await page.SetViewportSizeAsync(width, 800);
                await Browser.AssertAccessible(page);
                Assert.True(
                    await page.EvaluateAsync<bool>(
                        "document.documentElement.scrollWidth <= innerWidth"
                    ),
                    path
                );
            }
        }
    }
}
