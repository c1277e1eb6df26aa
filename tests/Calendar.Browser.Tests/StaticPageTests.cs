using Gallery;

namespace Calendaring.Tests;

public class StaticPageTests(Browser browser) : IClassFixture<Browser>
{
    public static TheoryData<string> Views => [.. Pages.Views.Keys];

    [Theory]
    [MemberData(nameof(Views))]
    public async Task A_view_is_accessible_in_light_and_dark_and_fits_a_phone(string view)
    {
        var page = await browser.Show(Pages.Views[view](Harvest.Of(1)));
        await Browser.AssertAccessible(page);

        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await page.SetViewportSizeAsync(360, 740);
        await Browser.AssertAccessible(page);
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await page.CloseAsync();
    }

    [Theory]
    [InlineData("en-GB")]
    [InlineData("he-IL")]
    public async Task A_bar_covers_its_days_in_either_direction(string culture)
    {
        var page = await browser.Show(Harvest.Of(1).InCulture(culture).Month(2026, 9).ToHtmlPage());
        var bar = await page.Locator("[data-event-id='-1']").BoundingBoxAsync();
        var (first, last) = (
            await page.Locator("[data-date='2026-09-15']").BoundingBoxAsync(),
            await page.Locator("[data-date='2026-09-17']").BoundingBoxAsync()
        );
        Assert.Equal(culture == "he-IL", first.X > last.X);
        Assert.InRange(bar.X - Math.Min(first.X, last.X), 0, 5);
        Assert.InRange(3 * first.Width - bar.Width, 0, 10);
    }

    [Fact]
    public async Task A_card_sits_at_its_hour_and_headings_stay_in_view()
    {
        Load[] loads = [new(1, new string('W', 200), At("10-25 10:00"), At("10-25 11:30"))];
        var page = await browser.Show(
            loads
                .ToCalendar()
                .InZone("Europe/Berlin")
                .TimeGrid(At("10-24 00:00").Date, 9)
                .ToHtmlPage()
        );
        await page.Locator(".cal-scroll").EvaluateAsync("grid => grid.scrollTo(60, 400)");

        var (card, label) = (
            await page.Locator(".cal-card").BoundingBoxAsync(),
            await page.Locator(".cal-hour", new() { HasText = "10:00" }).BoundingBoxAsync()
        );
        Assert.Equal((label.Y, 84), (card.Y, card.Height + 1));
        Assert.InRange(card.Width, 140, 160);
        await Expect(page.Locator(".cal-column-head").Nth(1))
            .ToBeInViewportAsync(new() { Ratio = 1 });
        Assert.Equal(1, label.X - (await page.Locator(".cal-scroll").BoundingBoxAsync()).X);
    }

    [Fact]
    public async Task A_KPI_legend_folds_away_with_no_script()
    {
        var page = await browser.Show(Pages.Views["kpi"](Harvest.Of(1)));
        await Expect(page.Locator(".cal-legend")).ToBeVisibleAsync();

        await page.Locator("summary", new() { HasText = "Legend" }).PressAsync("Enter");

        await Expect(page.Locator(".cal-legend")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task In_Hebrew_Monday_is_the_second_column_from_the_right()
    {
        var page = await browser.Show(Harvest.Of(0).InCulture("he-IL").Month(2026, 6).ToHtmlPage());
        var (grid, monday) = (
            await page.Locator("table").BoundingBoxAsync(),
            await page.Locator("[data-date='2026-06-08']").BoundingBoxAsync()
        );
        Assert.Equal(5, Math.Round((monday.X - grid.X) / monday.Width));
    }
}
