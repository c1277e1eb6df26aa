using System.ComponentModel.DataAnnotations;
using Calendaring.Settings.Categories;
using Calendaring.Shared;

namespace Calendaring.Tests;

public class AppearanceTests
{
    internal enum State
    {
        [EventColor("navy"), Display(Name = "On its way")]
        Coming,

        [EventColor("#ffdba0", Text = "#333")]
        Confirmed,

        [EventColor("rgb(0 102 153)")]
        Cancelled,
    }

    [Fact]
    public void An_enum_gives_labels_colours_and_distinct_marks() =>
        Assert.Equal(
            [
                "On its way O #000080 #ffffff",
                "Confirmed C #ffdba0 #333333",
                "Cancelled Ca #006699 #ffffff",
            ],
            Enum.GetValues<State>()
                .Select(state => First(new(June(1), state)).Status)
                .Select(s => $"{s.Label} {s.Mark} {s.Color} {s.TextColor}")
        );

    [Fact]
    public void A_value_that_the_enum_lacks_is_still_shown() =>
        Assert.Equal("9", First(new(June(1), (State)9)).Status.Label);

    [Fact]
    public void The_calendar_overrides_only_what_it_gives()
    {
        var status = new[] { new Job(June(1), State.Coming) }
            .ToCalendar()
            .WithStatuses(new EventCategory("Coming", label: "En route"))
            .All()[0]
            .Status;
        Assert.Equal(("En route", "#000080"), (status.Label, status.Color));
    }

    [Fact]
    public void A_string_keeps_its_palette_colour_whatever_else_is_in_the_calendar()
    {
        var alone = First(new(June(1), Kind: "Pick"));
        Job[] jobs = [new(June(1), Kind: "Prune"), new(June(2), Kind: "Pick")];
        Assert.Equal(alone.Color, jobs.ToCalendar().All()[1].Color);
    }

    [Fact]
    public void Every_palette_colour_meets_WCAG_AA()
    {
        const double LeastContrast = 4.5;
        var swatches = Enumerable
            .Range(0, 10)
            .SelectMany(i => new[] { Palette.Types.At(i), Palette.Statuses.At(i) });
        Assert.All(swatches, swatch =>
        {
            var background = CssColor.Parse(swatch.Color).Value;
            var text = CssColor.Parse(swatch.TextColor).Value;
            Assert.True(background.ContrastOf(text) >= LeastContrast);
        });
    }

    [Theory]
    [InlineData("#F00", "#ff0000")]
    [InlineData(" SlateGrey ", "#708090")]
    [InlineData("rgba(255,255,255,0.8)", "#ffffffcc")]
    [InlineData("red;background:url(x)", null)]
    [InlineData("rgb(300,0,0)", null)]
    [InlineData("window", null)]
    public void A_records_own_colour_is_validated(string given, string? expected) =>
        Assert.Equal(expected, First(new(June(1), Color: given)).Color);

    [Theory]
    [InlineData("https://example.org/a?b=c:d", true)]
    [InlineData("/jobs/1?at=10:00", true)]
    [InlineData("MAILTO:a@example.org", true)]
    [InlineData("javascript:alert(1)", false)]
    [InlineData(" java\tscript:alert(1)", false)]
    [InlineData("data:text/html,x", false)]
    public void Only_addresses_that_run_no_script_are_links(string url, bool isLink) =>
        Assert.Equal(isLink ? url : null, First(new(June(1), Url: url)).Url);

    [Fact]
    public void Subtitles_share_lines_by_level_and_follow_the_culture()
    {
        Job[] jobs = [new(June(1), Tons: 2.5m, Site: "North")];
        var german = jobs.ToCalendar().InCulture("de-DE");
        Assert.Equal(["North", "Tons: 2,5"], german.All()[0].Subtitles);
    }

    [Fact]
    public void The_legend_lists_only_what_is_in_view()
    {
        Job[] jobs =
        [
            new(June(9), State.Cancelled, "Row 10"),
            new(June(10), State.Coming, "Row 9"),
            new(new(2026, 9, 1), State.Confirmed, "x"),
        ];
        var legend = jobs.ToCalendar().Month(2026, 6).Legend;
        Assert.Equal("Row 9 Row 10 Coming Cancelled", Join([.. legend.Types, .. legend.Statuses]));
    }

    [Fact]
    public void A_category_in_the_wrong_case_is_refused()
    {
        var calendar = Array.Empty<Job>().ToCalendar();
        var fault = Assert.Throws<ArgumentException>(() =>
            calendar.WithStatuses(new EventCategory("coming"))
        );
        Assert.Contains("Did you mean 'Coming'?", fault.Message);
    }

    private static Occurrence<Job> First(Job job) => new[] { job }.ToCalendar().All()[0];

    [CalendarEvent]
    internal sealed record Job(
        [EventStart] LocalDate Day,
        [EventStatus] State? State = null,
        [EventType] string Kind = null,
        [EventColor] string Color = null,
        [EventUrl] string Url = null,
        [EventSubtitle("Tons", Level = 2)] decimal? Tons = null,
        [EventSubtitle("Crew", Level = 2)] string Crew = null,
        [EventSubtitle] string Site = null
    );
}
