using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Calendaring.Tests;

public class CertainFaultTests
{
    [Theory]
    [InlineData("e.duration | format_date", "CAL212", "is given a Duration. Use format_duration.")]
    [InlineData(
        "e.title | format_time",
        "CAL212",
        "needs a date or a timestamp, but is given text"
    )]
    [InlineData("add_days year 1", "CAL212", "'add_days' will throw")]
    [InlineData("days_between e.start '2026-01-01'", "CAL212", "is given text")]
    [InlineData("e.start | format_duration", "CAL212", "needs a duration")]
    [InlineData("year / 0", "CAL212", "divides by zero")]
    [InlineData("year | math.modulo 0", "CAL212", "divides by zero")]
    [InlineData("year | math.round 40", "CAL212", "between 0 and 28")]
    [InlineData("e.item.grape < 'Whit'", "CAL213", "Did you mean 'White'?")]
    public void What_cannot_work_is_a_warning(string code, string id, string expected)
    {
        var found = Assert.Single(Diagnose(code));
        Assert.Equal((id, DiagnosticSeverity.Warning), (found.Id, found.Severity));
        Assert.Contains(expected, Build.Describe(found));
    }

    [Theory]
    [InlineData("span | format_time; any | format_date; e.item.start.time_of_day | format_time")]
    [InlineData("(span + span - e.duration) | format_duration; 0 | format_duration")]
    [InlineData("d = null; if !for.first; d | format_date; end; d = e.start")]
    public void What_may_work_gets_no_warning(string code) => Assert.Empty(Diagnose(code));

    [Fact]
    public void An_extra_with_the_name_of_our_function_gets_no_warning() =>
        Assert.Empty(Diagnose("days_between 1 2", "Func<int, int, int> days_between"));

    private static ImmutableArray<Diagnostic> Diagnose(
        string code,
        string extras = "TimeSpan span, object any"
    ) =>
        BothPaths
            .Compile(
                "[CompiledTemplate(\"t.sbntxt\")] "
                    + $"public static partial string M(MonthView<Load> view, {extras});",
                ("t.sbntxt", $"{{{{ for e in events_this_month; {code}; end }}}}")
            )
            .GeneratorDiagnostics;
}
