using System.Globalization;

namespace Calendaring.Shared;

/// <summary>
/// Reads the RRULE grammar of RFC 5545, section 3.3.10, as people paste it. The analyzer and the
/// runtime share it.
/// </summary>
internal static class RuleParser
{
    public const int MaxLength = 10_000;

    private static readonly string[] PartNames =
    [
        "FREQ",
        "INTERVAL",
        "COUNT",
        "UNTIL",
        "BYSECOND",
        "BYMINUTE",
        "BYHOUR",
        "BYDAY",
        "BYMONTHDAY",
        "BYYEARDAY",
        "BYWEEKNO",
        "BYMONTH",
        "BYSETPOS",
        "WKST",
    ];

    /// <exception cref="FormatException">The message names the bad part.</exception>
    public static RuleParts Parse(string text)
    {
        if (text.Length > MaxLength)
            throw new FormatException(
                FormattableString.Invariant(
                    $"The rule is longer than the limit of {MaxLength:N0} characters."
                )
            );
        var plain = string.Concat(text.Split((char[]?)null)).ToUpperInvariant();
        if (plain.StartsWith("RRULE:", StringComparison.Ordinal))
            plain = plain.Substring("RRULE:".Length);

        var rule = new RuleParts();
        var seen = new HashSet<string>();
        foreach (var part in plain.Split([';'], StringSplitOptions.RemoveEmptyEntries))
        {
            var pair = part.Split(['='], 2);
            if (pair.Length < 2)
                throw new FormatException(
                    $"'{Short(part)}' is not a part of a rule. Write NAME=VALUE, as in FREQ=WEEKLY."
                );
            if (!seen.Add(pair[0]))
                throw new FormatException($"{pair[0]} is given twice.");
            rule = With(rule, pair[0], pair[1]);
        }
        return Conflict(rule) is { } conflict ? throw new FormatException(conflict) : rule;
    }

    private static RuleParts With(RuleParts rule, string name, string value) =>
        name switch
        {
            "FREQ" => rule with { Frequency = OneOf(name, value, RuleParts.Frequencies) },
            "INTERVAL" => rule with { Interval = Number(name, value, 1, int.MaxValue) },
            "COUNT" => rule with { Count = Number(name, value, 1, int.MaxValue) },
            "UNTIL" => rule with { Until = Moment(value), UntilIsDate = !value.Contains("T") },
            "BYSECOND" => rule with { Seconds = Numbers(name, value, 0, 60) },
            "BYMINUTE" => rule with { Minutes = Numbers(name, value, 0, 59) },
            "BYHOUR" => rule with { Hours = Numbers(name, value, 0, 23) },
            "BYDAY" => rule with
            {
                Days =
                [
                    .. value
                        .Split(',')
                        .Select(Weekday)
                        .Distinct()
                        .OrderBy(day => ((int)day.Item2 + 6) % 7)
                        .ThenBy(day => day.Item1),
                ],
            },
            "BYMONTHDAY" => rule with { MonthDays = Numbers(name, value, -31, 31) },
            "BYYEARDAY" => rule with { YearDays = Numbers(name, value, -366, 366) },
            "BYWEEKNO" => rule with { Weeks = Numbers(name, value, -53, 53) },
            "BYMONTH" => rule with { Months = Numbers(name, value, 1, 12) },
            "BYSETPOS" => rule with { Positions = Numbers(name, value, -366, 366) },
            "WKST" => rule with { WeekStart = (DayOfWeek)OneOf(name, value, RuleParts.Weekdays) },
            "RSCALE" when value == "GREGORIAN" => rule,
            "SKIP" when value == "OMIT" => rule,
            ['X', '-', ..] => rule,
            _ => throw new FormatException(
                $"'{Short(name)}={Short(value)}' is not a part of an RFC 5545 rule.{Names.DidYouMean(name, PartNames)}"
            ),
        };

    private static string? Conflict(RuleParts rule) =>
        rule switch
        {
            { Frequency: < 0 } => "FREQ is missing. Start with one, as in FREQ=WEEKLY.",
            { Count: not null, Until: not null } =>
                "COUNT and UNTIL cannot both end one rule. Remove one.",
            { Weeks.Length: > 0, Frequency: not RuleParts.Yearly } => "BYWEEKNO needs FREQ=YEARLY.",
            {
                YearDays.Length: > 0,
                Frequency: RuleParts.Daily or RuleParts.Weekly or RuleParts.Monthly
            } => "BYYEARDAY cannot go with a daily, weekly or monthly FREQ.",
            { MonthDays.Length: > 0, Frequency: RuleParts.Weekly } =>
                "BYMONTHDAY cannot go with FREQ=WEEKLY.",
            { Frequency: < RuleParts.Monthly }
            or { Weeks.Length: > 0 } when rule.Days.Any(day => day.Nth != 0) =>
                "BYDAY can number its weekdays only in a monthly or yearly rule with no BYWEEKNO.",
            _ => null,
        };

    private static string Short(string text) =>
        text.Length > 40 ? text.Substring(0, 40) + "…" : text;

    private static int OneOf(string name, string value, string[] known) =>
        Array.IndexOf(known, value) is >= 0 and var index
            ? index
            : throw new FormatException(
                $"{name} has '{Short(value)}', which is none of {string.Join(", ", known)}."
            );

    /// <summary>A range with negative numbers counts from either end, and has no zero.</summary>
    private static int Number(string name, string value, int least, int most) =>
        int.TryParse(
            value,
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out var number
        )
        && number >= least
        && number <= most
        && (number != 0 || least == 0)
            ? number
            : throw new FormatException(
                FormattableString.Invariant(
                    $"{name} has '{Short(value)}', but takes whole numbers from {least} to {most}{(least < 0 ? ", other than 0" : "")}."
                )
            );

    private static int[] Numbers(string name, string value, int least, int most) =>
        [
            .. value
                .Split(',')
                .Select(item => Number(name, item, least, most))
                .Distinct()
                .OrderBy(number => number),
        ];

    private static (int, DayOfWeek) Weekday(string value)
    {
        var split = value.TakeWhile(letter => !char.IsLetter(letter)).Count();
        var day = (DayOfWeek)OneOf("BYDAY", value.Substring(split), RuleParts.Weekdays);
        return (split == 0 ? 0 : Number("BYDAY", value.Substring(0, split), -53, 53), day);
    }

    private static DateTime Moment(string value)
    {
        var digits = value.Replace("-", "").Replace(":", "").TrimEnd('Z');
        return DateTime.TryParseExact(
            digits,
            ["yyyyMMdd", "yyyyMMdd'T'HHmmss"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var moment
        )
            ? DateTime.SpecifyKind(
                moment,
                value[value.Length - 1] == 'Z' && value.Contains("T")
                    ? DateTimeKind.Utc
                    : DateTimeKind.Unspecified
            )
            : throw new FormatException(
                $"UNTIL has '{Short(value)}', but takes a date or a time, as in 20270105 or 20270105T090000Z."
            );
    }
}
