using System.Xml.Linq;
using Gallery;

namespace Calendaring.Tests;

public class PictureTests(Browser browser) : IClassFixture<Browser>
{
    public static TheoryData<string> Pictures => [.. Pages.Pictures.Keys];

    [Theory]
    [MemberData(nameof(Pictures))]
    public async Task A_picture_is_accessible(string name)
    {
        var page = await Show(Pages.Pictures[name](Harvest.Of(1)));
        await Browser.AssertAccessible(page);
    }

    [Theory]
    [InlineData("en-GB", "A title that is far too long for its card")]
    [InlineData("en-GB", "WWWWWWWW MMMMMMMM WWWWWWWW")]
    [InlineData("he-IL", "כותרת ארוכה מדי בשביל הכרטיס הקטן הזה")]
    public async Task A_long_title_ends_in_an_ellipsis_inside_its_card_and_clear_of_a_conflicts_sign(
        string culture,
        string title
    )
    {
        Load[] loads =
        [
            new(1, title, At("06-09 08:00"), At("06-09 09:00")),
            new(2, title, At("06-09 10:00"), At("06-09 11:00")),
            new(3, title, At("06-09 10:00"), At("06-09 11:00")),
        ];
        var calendar = loads.ToCalendar().InCulture(culture).WithHours("Mo-Fr 14:00-17:00");
        var page = await Show(calendar.Day(June(9)).ToSvg());

        foreach (var load in loads)
        {
            var card = page.Locator($"[data-event-id='{load.Id}']");
            var text = card.Locator("text").First;
            await Expect(text).ToContainTextAsync("…");

            var body = await card.Locator("rect").First.BoundingBoxAsync();
            var words = await text.BoundingBoxAsync();
            var sign = await card.Locator("circle").BoundingBoxAsync();
            Assert.InRange(words.X, body.X, body.X + body.Width - words.Width);

            var isBeside = sign.X >= words.X + words.Width || sign.X + sign.Width <= words.X;
            Assert.True(isBeside || sign.Y >= words.Y + words.Height);
        }
    }

    [Theory]
    [InlineData(1, 900, 1500)]
    [InlineData(7, 1000, 601)]
    [InlineData(3, 333, 777)]
    public void A_picture_has_the_size_that_was_asked_for(int days, double width, double height)
    {
        var options = new TimeGridOptions
        {
            Svg = new() { Width = width, Height = height },
        };

        var picture = XElement.Parse(Harvest.Of(3).TimeGrid(Harvest.Monday, days, options).ToSvg());

        Assert.Equal(
            (width, height),
            ((double)picture.Attribute("width"), (double)picture.Attribute("height"))
        );
    }

    [Fact]
    public async Task A_picture_takes_the_fonts_colours_and_gaps_that_it_is_given()
    {
        Load[] loads = [new(1, "Sleep", At("06-09 08:00"), At("06-09 09:00"))];
        var look = new SvgOptions
        {
            FontFamily = "\"My <Font>\", serif",
            TitleSize = 15,
            TitleWeight = 500,
            CentersText = true,
            GapAbove = 2,
            GapBelow = 3,
            EventOpacity = 0.5,
            Background = "black",
        };
        var page = await Show(loads.ToCalendar().Day(June(9), new() { Svg = look }).ToSvg());

        var card = page.Locator(".cal-svg-event");
        var title = card.Locator("text").First;
        await Expect(title).ToHaveCSSAsync("font-family", look.FontFamily);
        await Expect(title).ToHaveCSSAsync("font-size", "15px");
        await Expect(title).ToHaveCSSAsync("font-weight", "500");
        await Expect(title).ToHaveCSSAsync("text-anchor", "middle");
        await Expect(card).ToHaveCSSAsync("opacity", "0.5");
        await Expect(card).ToHaveAttributeAsync("height", "51");
        await Expect(page.Locator("rect").First).ToHaveCSSAsync("fill", "rgb(0, 0, 0)");
    }

    [Fact]
    public async Task An_all_day_bar_has_room_for_a_large_title_whatever_the_gaps()
    {
        Load[] loads = [new(1, "Holiday", At("06-09 00:00"), At("06-09 00:00"), AllDay: true)];
        var look = new SvgOptions
        {
            TitleSize = 18,
            GapAbove = 3,
            GapBelow = 6,
        };

        var page = await Show(loads.ToCalendar().Day(June(9), new() { Svg = look }).ToSvg());

        await Expect(page.Locator(".cal-svg-event")).ToHaveAttributeAsync("height", "26");
    }

    [Fact]
    public void A_low_picture_labels_only_the_hours_that_it_has_room_for()
    {
        var options = new TimeGridOptions { Svg = new() { Height = 300 } };
        var picture = XElement.Parse(Harvest.Of(0).Day(June(9), options).ToSvg());

        var labels = picture
            .Elements()
            .Where(element => (string)element.Attribute("text-anchor") == "end");

        Assert.Equal(["00:00", "02:00", "04:00"], labels.Take(3).Select(label => label.Value));
    }

    [Fact]
    public async Task A_heat_maps_label_lies_where_it_is_placed_and_a_stylesheet_can_move_it()
    {
        var page = await browser.Show(Pages.Views["heatmap-labels-below"](Harvest.Of(1)));
        var march = page.Locator(".calendar-year > .calendar-month").Nth(2);
        await Expect(march.Locator(".day")).ToHaveCountAsync(31);

        var label = await march.Locator(".label-month").BoundingBoxAsync();
        var lastDay = await march.Locator(".day").Last.BoundingBoxAsync();
        var thursday = await march.Locator("[data-date='2026-03-05']").BoundingBoxAsync();
        Assert.True(label.Y >= lastDay.Y + lastDay.Height);
        Assert.Equal(thursday.X + thursday.Width / 2, label.X + label.Width / 2, tolerance: 1f);

        await page.AddStyleTagAsync(new() { Content = ".label-month { translate: 0 -20px }" });
        Assert.True((await march.Locator(".label-month").BoundingBoxAsync()).Y < label.Y - 15);
    }

    [Theory]
    [InlineData("en-GB", HeatmapMode.Strip, "Mon Tue Wed Thu Fri Sat Sun")]
    [InlineData("en-GB", HeatmapMode.Week, "Wed Thu Fri Sat Sun Mon Tue")]
    [InlineData("en-GB", HeatmapMode.Years, "M T W T F S S")]
    [InlineData("zh-CN", HeatmapMode.Years, "一 二 三 四 五 六 日")]
    public void A_heat_map_names_its_weekdays_as_fully_as_fits(
        string culture,
        HeatmapMode mode,
        string names
    )
    {
        var calendar = Harvest.Of(0).InCulture(culture).WeekStartsOn(DayOfWeek.Monday);

        var heatmap = calendar.Heatmap(June(10), June(30), new() { Mode = mode });

        var labels = heatmap
            .Bands.SelectMany(band => band.Panels)
            .SelectMany(panel => panel.Labels);
        var weekdays = labels.Where(label => label.Kind == "weekday").Select(label => label.Text);
        Assert.Equal(names, string.Join(' ', weekdays));
    }

    [Theory]
    [InlineData("Cancelled", "line-through")]
    [InlineData("Booked", "none")]
    public async Task A_cancelled_title_is_struck_through_in_a_picture_an_agenda_and_a_KPI_month(
        string status,
        string line
    )
    {
        Tasting[] tastings = [new("Reds", At("06-09 08:00"), status)];
        var calendar = tastings.ToCalendar();
        string[] views =
        [
            $"<style>{BuiltInTemplate.Stylesheet}</style>",
            calendar.Day(June(9)).ToSvg(),
            calendar.Agenda(June(9), June(9)).ToHtml(),
            calendar.KpiMonth(2026, 6).ToHtml(),
        ];
        var page = await Show(string.Concat(views));

        var lines = await page.Locator("text, .cal-title")
            .Filter(new() { HasText = "Reds" })
            .EvaluateAllAsync<string[]>(
                "all => all.map(title => getComputedStyle(title).textDecorationLine)"
            );
        Assert.Equal([line, line, line], lines);
    }

    private Task<IPage> Show(string picture) =>
        browser.Show(
            $"""<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Picture</title><main><h1>Picture</h1>{picture}</main></html>"""
        );
}

[CalendarEvent]
public record Tasting(
    [EventTitle] string Name,
    [EventStart] LocalDateTime Start,
    [EventStatus] string Status
);
