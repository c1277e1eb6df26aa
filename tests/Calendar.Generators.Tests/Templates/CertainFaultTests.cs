using System.Collections.Immutable;
using CsCheck;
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
    [InlineData("e.type >= 'Whit'", "CAL213", "Did you mean 'White'?")]
    [InlineData("e.start | format_time 'H'", "CAL212", "is no .NET date pattern")]
    [InlineData("e.start | format_date \"d 'of\"", "CAL212", "is no .NET date pattern")]
    [InlineData("year | format_number 'Z2'", "CAL212", "is no .NET number pattern")]
    [InlineData("e.item.tons | format_number 'D2'", "CAL212", "for whole numbers only")]
    [InlineData("e.duration | format_duration 'Hh mm'", "CAL212", "a field comes twice")]
    [InlineData("e.duration | format_duration 'H:MM'", "CAL212", "may be a capital")]
    [InlineData("e.duration | format_duration 'd.hh'", "CAL212", "'d' is no field")]
    [InlineData("e.item.tags | array.sum", "CAL212", "numbers or durations, but is given text")]
    [InlineData("events | array.sum 'title'", "CAL212", "but is given text")]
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
    [InlineData("year | format_number 'D6'; e.start | format_time '%H'; [any, span] | array.sum")]
    [InlineData("span | format_duration \"H'h' mm'm'\"; [] | array.sum")]
    public void What_may_work_gets_no_warning(string code) => Assert.Empty(Diagnose(code));

    [Fact]
    public void A_duration_pattern_is_warned_of_only_if_Noda_Time_rejects_it() =>
        Gen.String[Gen.Char["DHhMmSsFfojGx:.-%'\"\\ "], 0, 5]
            .Array[400]
            .Holds(
                patterns =>
                {
                    var lines = patterns.Select(pattern => $"span | format_duration `{pattern}`");
                    var warnings = Diagnose(string.Join('\n', lines));
                    Assert.NotEmpty(warnings);
                    foreach (var warning in warnings)
                    {
                        var pattern = patterns[
                            warning.Location.GetLineSpan().StartLinePosition.Line
                        ];
                        Assert.ThrowsAny<FormatException>(() =>
                            Duration.Zero.ToString(pattern, null)
                        );
                    }
                },
                count: 3
            );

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
