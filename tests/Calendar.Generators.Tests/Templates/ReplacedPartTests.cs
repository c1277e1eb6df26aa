using System.Reflection;

namespace Calendaring.Tests;

public class ReplacedPartTests
{
    private const string AllParts = "toolbar, column_heading, day, event, tooltip, legend";

    [Theory]
    [InlineData("Month", "toolbar", "[{{ title }}]", ">[Juni 2026]<table")]
    [InlineData("Month", "column_heading", "[{{ weekday }}]", "<th scope=\"col\">[")]
    [InlineData("Month", "day", "[{{ day.date }}]", ">[2026-06-09]</td>")]
    [InlineData("Month", "event", "[{{ event.id }}]", "]</li>")]
    [InlineData("Month", "tooltip", "[{{ event.id }}]", "title=\"[")]
    [InlineData("Month", "legend", "[{{ legend.types.size }}]", "]</div>")]
    [InlineData("Month", "day", "[{{ include 'builtin:day.sbnhtml' }}]", "</ul>]</td>")]
    [InlineData("TimeGrid", "column_heading", "[{{ column.date }}]", ">[2026-06-09]</h3>")]
    [InlineData("Timeline", "column_heading", "[{{ day.date }}]", ">[2026-06-09]<")]
    [InlineData("Agenda", "day", "[{{ day.entries.size }}]", "]</div>")]
    [InlineData("Kpi", "day", "[{{ day.date }}]", ">[2026-06-09]</div>")]
    [InlineData("Kpi", "tooltip", "[{{ event.id }}{{ indicator.tooltip }}]", "title=\"[")]
    [InlineData("Heatmap", "legend", "[{{ opacities.size }}]", "]</div>")]
    public void A_part_is_replaced_alone(string kind, string part, string text, string expected) =>
        Assert.Contains(expected, Render(kind, ViewOf(kind), (part, text)));

    [Fact]
    public void A_part_that_wraps_ours_keeps_the_replacements_inside_it()
    {
        var day = ("day", "[{{ include 'builtin:day.sbnhtml' }}]");
        var html = Render("Month", Cellar.View, day, ("event", "(mine)"));
        Assert.Contains("(mine)</li></ul>]", html);
    }

    [Fact]
    public void A_misspelt_part_is_an_error_that_names_the_parts()
    {
        var expected =
            $"There is no part 'legnd'. Did you mean 'legend'? The parts are {AllParts}.";
        var month = CalendarTemplate.Load(BuiltInTemplate.Month);

        var fault = Assert.Throws<ArgumentException>(() => month.WithPart("legnd", month));

        Assert.Contains(expected, fault.Message);
        Assert.Contains(expected, Assert.Single(Compile("Month", ("legnd", "")).Messages));
    }

    [Fact]
    public void The_build_refuses_a_part_that_the_view_lacks() =>
        Assert.Contains("has none", Assert.Single(Compile("TimeGrid", ("day", "")).Messages));

    [Fact]
    public void The_build_refuses_two_files_for_one_part()
    {
        var build = Compile("Month", ("day", "a"), ("day", "b"));
        Assert.Contains("replaced twice", Assert.Single(build.Messages));
    }

    private static CalendarView ViewOf(string kind)
    {
        var first = new LocalDate(2026, 6, 8);
        return kind switch
        {
            "TimeGrid" => Cellar.Calendar.Week(first),
            "Timeline" => Cellar.Calendar.Timeline(first, 7),
            "Agenda" => Cellar.Calendar.Agenda(first, first.PlusDays(6)),
            "Kpi" => Cellar.Calendar.KpiMonth(2026, 6),
            "Heatmap" => Cellar.Calendar.Heatmap(first, first.PlusDays(6)),
            _ => Cellar.View,
        };
    }

    private static Build Compile(string kind, params (string Name, string Text)[] parts)
    {
        var attributes = parts.Select(
            (part, i) => $"[CompiledPart(\"{part.Name}\", \"{i}.sbnhtml\")]"
        );
        var method =
            $"[CompiledTemplate(BuiltInTemplate.{kind})] {string.Concat(attributes)} "
            + $"public static partial string M({kind}View<Load> view);";
        return BothPaths.Compile(
            method,
            [.. parts.Select((part, i) => ($"{i}.sbnhtml", part.Text))]
        );
    }

    /// <summary>The output, once both paths agree on it.</summary>
    private static string Render(
        string kind,
        CalendarView view,
        params (string Name, string Text)[] parts
    )
    {
        var loaded = CalendarTemplate.Load($"builtin:{kind.ToLowerInvariant()}.sbnhtml");
        foreach (var (name, text) in parts)
            loaded = loaded.WithPart(name, CalendarTemplate.Parse(text));

        var pages = Assembly.Load(Compile(kind, parts).Emit()).GetType("Pages");
        var compiled = (string)pages.GetMethod("M").Invoke(null, [view]);
        Assert.Equal(loaded.Render(view), compiled);
        return compiled;
    }
}
