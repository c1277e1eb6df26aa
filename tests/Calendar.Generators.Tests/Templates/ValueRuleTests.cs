namespace Calendaring.Tests;

/// <summary>Money, durations, and text that stands for another value, on both paths.</summary>
public class ValueRuleTests
{
    /// <summary>The first event takes 1:30 from 08:00 in Berlin, and the second 17:00.</summary>
    private const string Events = "a = events_this_month[0]; b = events_this_month[1]";

    [Fact]
    public void Money_stays_decimal() =>
        Agree(
            ("1.015m | math.round 2", "1.02"),
            ("1.025m | math.round 2", "1.02"),
            ("1.025m | format_number", "1,03"),
            ("-0.2m | math.round", "0"),
            ("1.00000000000000000001m | math.ceil", "2"),
            ("0.99999999999999999999m | math.floor", "0"),
            ("(0.1m | math.round 1) + 0.2", "0.3"),
            ("0.3m | math.divided_by 0.1", "3"),
            ("5.99999999999999999999m | math.divided_by 2", "2"),
            ("-7 | math.divided_by 2", "-4"),
            ("7 | math.divided_by (2 | math.round)", "3.5"),
            ("b.item.rating | math.round", "0")
        );

    [Fact]
    public void Durations_add_subtract_and_compare() =>
        Agree(
            ("(a.duration + b.duration).total_hours", "18.5"),
            ("(b.duration + b.duration) | format_duration", "34:00"),
            ("(a.duration - b.duration) | format_duration", "-15:30"),
            ("(-a.duration) | format_duration", "-1:30"),
            ("a.duration | format_duration \"H'h' mm'm'\"", "1h 30m"),
            ("t = 0; t += a.duration; u = 0; u += b.duration; (u - t) | format_duration", "15:30"),
            ("0 | format_duration", "0:00"),
            ("(a.duration + null) | format_duration", ""),
            ("[a.duration < b.duration, a.duration > 0, a.duration == 0]", "[true, true, false]"),
            ("[a.duration == '1:30', b.duration > '9:00']", "[true, true]"),
            ("a.duration + year", "(2,1) A number is needed, but the value is a Duration."),
            ("year | format_duration", "(2,1) A duration is needed, but the value is a number.")
        );

    [Fact]
    public void Two_timestamps_differ_by_the_time_that_passes() =>
        Agree(
            ("(b.end - a.start) | format_duration", "18:00"),
            ("(a.item.start - b.start).total_hours", "-1"),
            ("a.start - null", ""),
            ("x = true ? a.end : 1; (x - a.start) | format_duration", "1:30"),
            (
                "x = true ? a.first_date : 1; a.start - x",
                "(2,30) A timestamp is needed, but the value is a LocalDate. "
                    + "For dates, use add_days and days_between."
            )
        );

    [Fact]
    public void Durations_multiply_and_divide() =>
        Agree(
            ("(a.duration * 3) | format_duration", "4:30"),
            ("(0.5 * a.duration).total_minutes", "45"),
            ("(a.duration / 4).total_minutes", "22.5"),
            ("a.duration / (b.start - a.start) * 10.10m", "15.150"),
            ("((events | array.sum 'duration') / events.size).total_hours", "6.5"),
            ("((events | array.limit 0 | array.sum 'duration') / 2).total_hours", "0"),
            ("(events | array.limit 0 | array.sum 'duration') / a.duration", "0"),
            ("a.duration * b.item.rating", ""),
            ("a.duration / (a.start - a.start)", "(2,1) Division by zero."),
            ("x = true ? 6 : 'a'; n = x / 2; n++; l = [7, 8, 9, 5, 4]; l[n]", "34")
        );

    [Fact]
    public void A_difference_of_untyped_values_still_serves_as_a_number() =>
        Agree(
            ("x = true ? 3 : 'a'; n = x - x; n++; n", "01"),
            ("x = true ? 3 : 'a'; l = [7, 8]; l[x - x]", "7"),
            ("x = true ? 3 : 'a'; 'ab'[x - x]", "a")
        );

    [Fact]
    public void An_enum_and_a_name_compare_in_the_enums_order() =>
        Agree(
            ("a.first_date.day_of_week < 'Friday'", "true"),
            ("'Friday' > a.first_date.day_of_week", "true"),
            ("a.first_date.day_of_week >= 'Tuesday'", "true"),
            ("a.first_date.day_of_week < 'F'", "false")
        );

    [Fact]
    public void A_timestamp_compares_with_ISO_text_as_with_a_date_or_a_timestamp() =>
        Agree(
            ("a.start <= '2026-06-09'", "true"),
            ("a.start > '2026-06-09'", "false"),
            ("'2026-06-09' == a.start", "true"),
            ("a.start == '2026-06-09T08:00'", "true"),
            ("a.start == '2026-06-09T06:00:00Z'", "true"),
            ("a.item.start < '2026-06-09 07:30+01:00'", "true"),
            ("a.item.start.time_of_day <= '08:00'", "true"),
            ("a.start > '2026-06'", "true"),
            ("a.start == 'soon'", "false")
        );

    private static void Agree(params (string Code, string Expected)[] cases)
    {
        var files = cases.Select((one, i) => ($"t{i}.sbntxt", $"{{{{ {Events}\n{one.Code} }}}}"));
        var paths = new BothPaths(files);
        Assert.All(cases, (one, i) => Assert.Equal(one.Expected, paths.Render($"t{i}.sbntxt")));
    }
}
