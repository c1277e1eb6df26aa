namespace Calendaring.Tests;

/// <summary>The kinds of duration that a program hands to a template, or takes from one.</summary>
public class DurationExtraTests
{
    private static readonly Period Day = Period.FromDays(1);
    private static readonly Period Term = Period.FromMonths(1);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);
    private static readonly Func<TimeSpan, double> Hours = span => span.TotalHours;
    private static readonly Func<Duration?, double?> Minutes = length => length?.TotalMinutes;

    /// <summary>In Berlin, the clocks went forward in the night after this.</summary>
    private static readonly LocalDateTime Eve = new(2026, 3, 28, 12, 0);

    private static readonly LocalDateTime Noon = Eve.PlusDays(1);

    private static readonly WithExtras Paths = new(
        "NodaTime.Period whole, NodaTime.Period term, TimeSpan hour, "
            + "Func<TimeSpan, double> hours, Func<NodaTime.Duration?, double?> minutes, "
            + "NodaTime.LocalDateTime eve, NodaTime.LocalDateTime noon",
        [Day, Term, Hour, Hours, Minutes, Eve, Noon],
        template =>
            template
                .WithExtra("whole", Day)
                .WithExtra("term", Term)
                .WithExtra("hour", Hour)
                .WithExtra("hours", Hours)
                .WithExtra("minutes", Minutes)
                .WithExtra("eve", Eve)
                .WithExtra("noon", Noon)
    );

    [Fact]
    public void A_period_of_a_fixed_length_is_a_duration() =>
        Paths.Agree(
            ("whole | format_duration", "24:00"),
            ("(whole + hour).total_hours", "25"),
            ("(whole / 2 - hour * 2).total_hours", "10"),
            ("[whole > hour, whole == '24:00', whole / hour]", "[true, true, 24]"),
            ("[whole, hour] | array.sum | format_duration", "25:00"),
            ("term | format_duration", "A duration is needed, but the value is a Period.")
        );

    [Fact]
    public void A_delegate_takes_any_kind_of_duration() =>
        Paths.Agree(
            ("events | array.sum 'duration' | hours", "19.5"),
            ("events | array.limit 0 | array.sum 'duration' | minutes", "0"),
            ("hours events[0].duration", "1.5"),
            ("[(minutes hour), (minutes whole), (minutes (hour + null))]", "[60, 1440, null]"),
            ("hours (true ? 2 : 'a')", "A duration is needed, but the value is a number.")
        );

    [Fact]
    public void A_difference_counts_the_hours_that_really_pass() =>
        Paths.Agree(("(noon - eve) | format_duration", "23:00"));
}
