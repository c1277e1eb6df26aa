using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Calendaring.Tests;

public class ClosedMarkupTests
{
    private const string Hostile = "\"></desc><script>alert('&amp;')</script>";
    private const string NamedClosure = ".cal-named .cal-closure, .cal-closure[title]";

    private static readonly EventCalendar<Load> Plain = Cellar.Calendar.InCulture("en-GB");

    private static readonly Dictionary<string, Func<EventCalendar<Load>, string>> Views = new()
    {
        ["grid"] = loads => loads.Day(June(9)).ToHtml(),
        ["timeline"] = loads => loads.Timeline(June(9), days: 1).ToHtml(),
        ["month"] = loads => loads.Month(2026, 6).ToHtml(),
        ["kpi"] = loads => loads.KpiMonth(2026, 6).ToHtml(),
    };

    public static TheoryData<string> ViewNames => [.. Views.Keys];

    [Fact]
    public void A_grid_shades_closed_times_and_tells_a_screen_reader_when_a_closure_is()
    {
        var closed = Parse(Views["grid"](ClosedFor("Audit"))).QuerySelectorAll(".cal-closed");

        Assert.Equal(
            ["--at:0;--length:420", "--at:480;--length:30", "--at:1080;--length:360"],
            closed.Select(time => time.GetAttribute("style"))
        );
        Assert.Equal(
            ["", "Closed, 08:00 – 08:30: Audit", ""],
            closed.Select(time => time.TextContent)
        );
    }

    [Fact]
    public void A_month_marks_closed_days_in_words()
    {
        var days = Parse(Views["month"](ClosedFor("Audit"))).QuerySelectorAll(".cal-closed-day");

        Assert.Equal(
            "2026-06-07 2026-06-14 2026-06-21 2026-06-28 2026-07-05",
            Join(days.Select(day => day.GetAttribute("data-date")))
        );
        Assert.All(days, day =>
            Assert.Equal("Closed", day.QuerySelector(".cal-closure")?.TextContent)
        );
    }

    [Theory]
    [MemberData(nameof(ViewNames))]
    public void An_event_that_does_not_fit_has_a_sign_with_the_reason(string view)
    {
        var page = Parse(Views[view](ClosedFor("Audit")));

        var sign = page.QuerySelector("[data-event-id='1'] .cal-conflict-sign");

        Assert.Equal("!", sign?.TextContent);
        Assert.Equal("This time is closed: Audit.", sign?.GetAttribute("aria-label"));
        Assert.Null(page.QuerySelector("[data-event-id='3'] .cal-conflict-sign"));
    }

    [Fact]
    public void An_agenda_writes_the_reason_out_in_every_form()
    {
        var agenda = ClosedFor("Audit").Agenda(June(9), June(9));
        const string reason = "This time is closed: Audit.";

        Assert.Contains(reason, Parse(agenda.ToHtml()).TextContent);
        Assert.Contains(reason, Parse(agenda.ToEmailHtml()).TextContent);
        Assert.Contains($"! {reason}", agenda.ToText());
    }

    [Theory]
    [MemberData(nameof(ViewNames))]
    public void A_closures_title_stays_text_in_HTML(string view)
    {
        var page = Parse(Views[view](ClosedFor(Hostile)));

        Assert.Null(page.QuerySelector("script"));
        Assert.EndsWith(Hostile, page.QuerySelector(NamedClosure)?.TextContent);
        Assert.Contains(Hostile, page.QuerySelector(".cal-conflict-sign")?.GetAttribute("title"));
    }

    [Fact]
    public void A_closures_title_stays_text_in_a_picture()
    {
        var wideEnough = new TimeGridOptions { ColumnWidth = 400 };
        var picture = XDocument.Parse(ClosedFor(Hostile + "\0").Day(June(9), wideEnough).ToSvg());
        var elements = picture.Descendants().ToLookup(element => element.Name.LocalName);

        Assert.Empty(elements["script"]);
        Assert.Contains(elements["text"], text => text.Value == Hostile + "\ufffd");
        Assert.Contains(Hostile, Assert.Single(elements["desc"]).Value);
    }

    [Theory]
    [MemberData(nameof(ViewNames))]
    public void With_no_hours_closures_or_capacity_events_that_overlap_are_not_marked(string view)
    {
        var plain = Views[view](Plain);

        Assert.DoesNotContain("cal-clos", plain);
        Assert.DoesNotContain("cal-conflict", plain);
        Assert.Equal(plain, Views[view](Plain.WithHours("24/7").WithCapacity(2)));
        Assert.Contains("This time is taken.", Views[view](Plain.WithCapacity(1)));
    }

    [Fact]
    public void Loaded_templates_draw_closed_times_as_the_compiled_ones_do()
    {
        var loads = ClosedFor(Hostile);
        var grid = loads.Week(June(9));
        var timeline = loads.Timeline(June(9), days: 1);
        var month = loads.Month(2026, 6);

        Assert.Equal(grid.ToHtml(), Loaded(BuiltInTemplate.TimeGrid, grid));
        Assert.Equal(grid.ToSvg(), Loaded(BuiltInTemplate.TimeGridSvg, grid));
        Assert.Equal(timeline.ToHtml(), Loaded(BuiltInTemplate.Timeline, timeline));
        Assert.Equal(month.ToHtml(), Loaded(BuiltInTemplate.Month, month));

        static string Loaded(string path, CalendarView view) =>
            CalendarTemplate.Load(path).Render(view);
    }

    /// <summary>Closed on Sundays, at night, and for the first half hour of the first load.</summary>
    private static EventCalendar<Load> ClosedFor(string title)
    {
        Load[] closures = [new(1, title, At("06-09 08:00"), At("06-09 08:30"), Grape.Red, 0)];
        return Plain.WithHours("Mo-Sa 07:00-18:00").WithClosures(closures.ToCalendar());
    }

    private static IElement Parse(string html) => new HtmlParser().ParseDocument(html).Body!;
}
