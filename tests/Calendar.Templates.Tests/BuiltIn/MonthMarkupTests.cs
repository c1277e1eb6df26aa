using AngleSharp.Html.Parser;

namespace Calendaring.Tests;

public class MonthMarkupTests
{
    [Fact]
    public Task A_run_of_days_with_every_option()
    {
        var options = new DayGridOptions
        {
            MaxRows = 1,
            ShowTotals = true,
            ShowWeekNumbers = true,
        };
        var view = Cellar
            .Calendar.InCulture("")
            .Within(June(8), null)
            .WithLinks(date => $"?from={Iso(date)}", date => $"?day={Iso(date)}")
            .Days(June(8), 3, options: options);

        return Verify(MarkupSnapshot.Unfold(view.ToHtml()), "html");
    }

    [Fact]
    public void Hidden_events_are_not_rendered()
    {
        var loads = Enumerable
            .Range(0, 9000)
            .Select(i => new Load(
                i,
                "x",
                June(1 + i % 30).AtMidnight(),
                June(1 + i % 30).AtMidnight(),
                Grape.Red,
                1
            ));
        var page = new HtmlParser().ParseDocument(
            loads.ToCalendar().Month(2026, 6, new() { MaxRows = 3 }).ToHtml()
        );
        Assert.Equal(90, page.QuerySelectorAll("[data-event-id][data-start]").Length);
        Assert.Equal(
            Enumerable.Repeat("+297 more", 30),
            page.QuerySelectorAll(".cal-more").Select(more => more.TextContent)
        );
    }

    [Theory]
    [InlineData("th-TH")]
    [InlineData("fa-IR")]
    [InlineData("tr-TR")]
    public void Markup_ignores_the_process_culture_and_keeps_machine_values_ISO(string culture)
    {
        Assert.Equal(
            Cellar.View.ToHtmlPage(),
            Under(culture, () => Cellar.Calendar.Month(2026, 6).ToHtmlPage())
        );
        Assert.Contains(
            "data-start=\"2026-06-09T08:00:00+02:00\"",
            Cellar.Calendar.InCulture(culture).Month(2026, 6).ToHtml()
        );
    }

    [Fact]
    public void Every_word_can_be_replaced() =>
        Assert.Contains(
            ">noch 1 {x}<",
            Cellar
                .Calendar.WithText(CalendarText.German with { More = "noch {0} {x}" })
                .Month(2026, 6, new() { MaxRows = 1 })
                .ToHtml()
        );

    [Fact]
    public void Every_phrase_is_translated_and_keeps_its_values()
    {
        foreach (
            var property in typeof(CalendarText)
                .GetProperties()
                .Where(property => property.PropertyType == typeof(string))
        )
        {
            var english = (string)property.GetValue(CalendarText.English);
            Assert.All([CalendarText.French, CalendarText.German, CalendarText.Spanish], words =>
            {
                Assert.NotEqual(english, property.GetValue(words));
                Assert.Equal(english.Count('{'), ((string)property.GetValue(words)).Count('{'));
            });
        }
    }
}
