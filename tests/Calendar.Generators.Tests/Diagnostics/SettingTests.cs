using NodaTime.TimeZones;

namespace Calendaring.Tests;

/// <summary>Constant settings, each tried on the second line of a small program.</summary>
public class SettingTests
{
    [Theory]
    [InlineData(
        "c.InZone(\"Europe/Berln\")",
        "CAL301 'Europe/Berln' is no IANA or Windows time zone id. Did you mean 'Europe/Berlin'?"
    )]
    [InlineData("c.Month(2026, 0)", "CAL302 month must be from 1 to 12, but is 0.")]
    [InlineData("c.Month(2026, 13)", "CAL302")]
    [InlineData("new V[0].ToCalendar().InZone(\"UTC\").Month(n, 13)", "CAL302")]
    [InlineData("c.Days(default(LocalDate), 7, step: 0)", "CAL302 step must be from 1 to 3,660")]
    [InlineData("c.WithSnap(0)", "CAL302")]
    [InlineData("RepeatRule.Parse(\"FREQ=WEEKLY;\" + \"BYDAY=XX\")", "CAL303 BYDAY has 'XX'")]
    [InlineData(
        "new MonthOptions { MaxRows = -1 }",
        "CAL302 MaxRows must be 0 or more, but is -1."
    )]
    [InlineData("new TimeGridOptions() with { Indent = 2 }", "CAL302")]
    [InlineData(
        "new TimeGridOptions { FirstHour = 9, LastHour = 5 }",
        "CAL302 LastHour must be from 10 to 24"
    )]
    [InlineData("new EventCategory(\"R\", \"#12\")", "CAL111")]
    [InlineData("new EventCategory(\"R\", textColor: \"yellow\", color: \"white\")", "CAL113")]
    public void A_constant_that_can_only_fail_is_reported(string expression, string expected) =>
        Assert.StartsWith("User.cs(2): " + expected, Assert.Single(Messages(expression)));

    [Fact]
    public void Good_constants_and_variables_pass() =>
        Assert.Empty(
            Messages(
                """
                (
                    c.InZone("Tokyo Standard Time")
                        .InZone("UTC+02")
                        .InZone(n.ToString())
                        .Month(5787, 13),
                    c.Month(2026, n, new() { MaxRows = null }),
                    new Margins { Left = 0 }
                )
                """
            )
        );

    [Fact]
    public void A_record_that_is_given_a_bad_rule_is_a_warning()
    {
        var build = new Build(
            """
            [CalendarEvent] record V([EventStart] DateOnly Day, [EventRepeat] string Rule);
            class Use { V Make() => new(default, "FREQ=OFTEN"); }
            """
        );

        Assert.StartsWith("User.cs(2): CAL304 FREQ has 'OFTEN'", Assert.Single(build.Messages));
    }

    [Fact]
    public void The_name_of_the_colours_member_is_not_taken_for_a_colour()
    {
        const string Source = """
            [CalendarEvent(Start = nameof(Day), Color = nameof(Tint))]
            record V(DateOnly Day, string Tint);
            """;
        Assert.Empty(new Build(Source).Messages);
    }

    /// <summary>After an upgrade of Noda Time, run with UPDATE_DOCS=1.</summary>
    [Fact]
    public void The_analyzer_knows_the_zones_that_the_runtime_does()
    {
        var path = Path.Combine(Root, "src/Calendar.Generators/Diagnostics/ZoneIds.txt");
        var ids = DateTimeZoneProviders
            .Tzdb.Ids.Union(TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.Keys)
            .Order(StringComparer.Ordinal)
            .ToList();
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
            File.WriteAllLines(path, ids);
        Assert.Equal(ids, File.ReadAllLines(path));
    }

    private static IReadOnlyList<string> Messages(string expression) =>
        new Build(
            $$"""
            [CalendarEvent] record V([EventStart] DateOnly Day);
            class Use { object M(EventCalendar<V> c, int n) => {{expression}}; }
            """
        ).Messages;
}
