using Gallery;

namespace Calendaring.Tests;

public class CrowdedPageTests(Browser browser) : IClassFixture<Browser>
{
    private const string IsLaidOut =
        "element => element.checkVisibility({ contentVisibilityAuto: true })";

    private static readonly LocalDateTime Nine = At("09-14 09:00");

    [Fact]
    public async Task A_sliver_shows_its_text_under_the_pointer_and_can_always_be_found()
    {
        var atOnce = Enumerable.Range(1, 20).Select(id => Numbered(id, Nine));
        var page = await browser.Show(atOnce.ToCalendar().Week(Nine.Date).ToHtmlPage());
        var card = page.Locator(".cal-sliver[data-event-id='7']");
        var title = card.Locator(".cal-title");

        await Expect(title).ToHaveCSSAsync("color", "rgba(0, 0, 0, 0)");
        Assert.Contains("Load 7.", await card.AriaSnapshotAsync());
        Assert.True(await page.EvaluateAsync<bool>("find('Load 7.')"));

        await card.HoverAsync();

        await Expect(title).Not.ToHaveCSSAsync("color", "rgba(0, 0, 0, 0)");
        Assert.InRange((await title.BoundingBoxAsync()).Width, 50, 200);
    }

    [Theory]
    [InlineData("agenda")]
    [InlineData("timeline")]
    public async Task An_event_far_down_is_laid_out_once_it_is_near(string view)
    {
        var page = await browser.Show(LongPage(view));
        var last = page.Locator("[data-event-id='200']");

        Assert.False(await last.EvaluateAsync<bool>(IsLaidOut));
        Assert.True(await page.EvaluateAsync<bool>("find('Load 200.')"));

        await last.ScrollIntoViewIfNeededAsync();

        await page.WaitForFunctionAsync(IsLaidOut, await last.ElementHandleAsync());
        await Expect(last).ToBeInViewportAsync();
    }

    [Theory]
    [InlineData("agenda")]
    [InlineData("timeline")]
    public async Task An_event_far_down_is_laid_out_on_paper(string view)
    {
        var page = await browser.Show(LongPage(view));

        await page.EmulateMediaAsync(new() { Media = Media.Print });

        Assert.True(await page.Locator("[data-event-id='200']").EvaluateAsync<bool>(IsLaidOut));
    }

    [Fact]
    public async Task On_paper_a_timelines_scale_is_a_table_head_in_line_with_its_rows()
    {
        var page = await browser.Show(LongPage("timeline"));

        await page.EmulateMediaAsync(new() { Media = Media.Print });

        await Expect(page.Locator(".cal-scale")).ToHaveCSSAsync("display", "table-header-group");
        var hours = await page.Locator(".cal-scale-hours").BoundingBoxAsync();
        var track = await page.Locator(".cal-track").First.BoundingBoxAsync();
        Assert.Equal((track.X, track.Width), (hours.X, hours.Width));
    }

    private static Load Numbered(int id, LocalDateTime start) =>
        new(id, $"Load {id}.", start, start.PlusHours(1));

    private static string LongPage(string view)
    {
        var ids = Enumerable.Range(1, 200);
        if (view == "agenda")
        {
            var daily = ids.Select(id => Numbered(id, Nine.PlusDays(id)));
            return daily.ToCalendar().Agenda(Nine.Date, Nine.Date.PlusDays(200)).ToHtmlPage();
        }

        var apart = ids.Select(id => Numbered(id, Nine) with { Press = $"Press {id:000}" });
        return apart.ToCalendar().Timeline(Nine.Date, 1).ToHtmlPage();
    }
}
