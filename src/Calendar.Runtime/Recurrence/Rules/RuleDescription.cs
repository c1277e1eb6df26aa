using System.Globalization;
using Calendaring.Shared;

namespace Calendaring.Recurrence.Rules;

/// <summary>Says a rule in English.</summary>
internal static class RuleDescription
{
    private static readonly string[] Units =
    [
        "second",
        "minute",
        "hour",
        "day",
        "week",
        "month",
        "year",
    ];
    private static readonly string[] Numbers =
    [
        "one",
        "two",
        "three",
        "four",
        "five",
        "six",
        "seven",
        "eight",
        "nine",
        "ten",
    ];
    private static readonly string[] Ordinals = ["first", "second", "third", "fourth", "fifth"];

    public static string Of(RuleParts rule)
    {
        var unit = Units[(int)rule.Frequency];
        var isWorkWeek =
            rule.Days.Length == 5
            && Array.TrueForAll(rule.Days, day =>
                day is { Nth: 0, Day: not (DayOfWeek.Saturday or DayOfWeek.Sunday) }
            );
        string?[] parts =
        [
            rule.Interval == 1 ? $"Every {unit}" : $"Every {Cardinal(rule.Interval)} {unit}s",
            Phrase(
                " in ",
                rule.Months.Select(CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName)
            ),
            Phrase(" in the ", rule.Weeks.Select(Nth), " week"),
            Phrase(" on the ", rule.YearDays.Select(Nth), " day of the year"),
            Phrase(
                " on the ",
                rule.MonthDays.OrderBy(day => day < 0)
                    .Select(day => day > 0 ? Figure(day) : Nth(day) + " day")
            ),
            Phrase(
                rule.MonthDays.Length + rule.YearDays.Length > 0 ? " if it is " : " on ",
                isWorkWeek
                    ? ["weekdays"]
                    : rule.Days.Select(day =>
                        day.Nth == 0 ? $"{day.Day}" : $"the {Nth(day.Nth)} {day.Day}"
                    )
            ),
            Times(rule),
            Phrase(
                ", taking the ",
                rule.Positions.OrderBy(position => position < 0).Select(Nth),
                $" in each {unit}"
            ),
            rule.Count switch
            {
                null => null,
                1 => ", once",
                2 => ", twice",
                { } count => $", {Cardinal(count)} times",
            },
            rule.Until?.ToString("', until 'd MMMM yyyy", CultureInfo.InvariantCulture),
        ];
        return string.Concat(parts);
    }

    private static string? Times(RuleParts rule) =>
        rule is { Hours.Length: > 0, Minutes.Length: > 0, Seconds: [] or [0] }
        && rule.Hours.Length * rule.Minutes.Length <= 6
            ? Phrase(
                " at ",
                rule.Hours.SelectMany(hour =>
                    rule.Minutes.Select(minute =>
                        new TimeOnly(hour, minute).ToString("HH:mm", CultureInfo.InvariantCulture)
                    )
                )
            )
            : Phrase(" in hour ", rule.Hours.Select(Digits))
                + Phrase(" at minute ", rule.Minutes.Select(Digits))
                + Phrase(" at second ", rule.Seconds.Select(Digits));

    private static string? Phrase(string before, IEnumerable<string> items, string after = "") =>
        items.ToArray() switch
        {
            [] => null,
            [var only] => before + only + after,
            [.. var most, var last] => $"{before}{string.Join(", ", most)} and {last}{after}",
        };

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Cardinal(int number) =>
        number <= Numbers.Length ? Numbers[number - 1] : Digits(number);

    private static string Nth(int number) =>
        number switch
        {
            -1 => "last",
            < 0 => Nth(-number) + " to last",
            <= 5 => Ordinals[number - 1],
            _ => Figure(number),
        };

    private static string Figure(int number) =>
        Digits(number)
        + (
            number % 100 is >= 11 and <= 13
                ? "th"
                : (number % 10) switch
                {
                    1 => "st",
                    2 => "nd",
                    3 => "rd",
                    _ => "th",
                }
        );
}
