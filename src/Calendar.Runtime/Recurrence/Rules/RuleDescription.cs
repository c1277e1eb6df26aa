using System.Globalization;
using Calendaring.Shared;
using static Calendaring.Recurrence.Rules.EnglishNumbers;

namespace Calendaring.Recurrence.Rules;

/// <summary>Says a rule in English. Each phrase is empty if the rule lacks its part.</summary>
internal static class RuleDescription
{
    private const int DaysInWorkWeek = 5;

    /// <summary>More times of day than this are given as hours and minutes apart.</summary>
    private const int MaxListedTimes = 6;

    /// <summary>In the order of <see cref="Frequency"/>.</summary>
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

    public static string Of(RuleParts rule)
    {
        var unit = Units[(int)rule.Frequency];
        return string.Concat(
            rule.Interval == 1 ? $"Every {unit}" : $"Every {Cardinal(rule.Interval)} {unit}s",
            Phrase(" in ", rule.Months.Select(MonthName)),
            Phrase(" in the ", rule.Weeks.Select(Ordinal), " week"),
            Phrase(" on the ", rule.YearDays.Select(Ordinal), " day of the year"),
            Phrase(" on the ", NegativesLast(rule.MonthDays).Select(MonthDay)),
            Weekdays(rule),
            Times(rule),
            Phrase(
                ", taking the ",
                NegativesLast(rule.Positions).Select(Ordinal),
                $" in each {unit}"
            ),
            Count(rule.Count),
            rule.Until?.ToString("', until 'd MMMM yyyy", CultureInfo.InvariantCulture)
        );
    }

    private static IEnumerable<int> NegativesLast(int[] numbers) =>
        numbers.OrderBy(number => number < 0);

    private static string MonthName(int month) =>
        CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month);

    private static string MonthDay(int day) =>
        day > 0 ? OrdinalInFigures(day) : $"{Ordinal(day)} day";

    private static string Weekdays(RuleParts rule)
    {
        var narrowsOtherDays = rule.MonthDays.Length + rule.YearDays.Length > 0;
        var before = narrowsOtherDays ? " if it is " : " on ";
        var isWorkWeek = rule.Days.Length == DaysInWorkWeek && rule.Days.All(IsEveryWorkday);
        return isWorkWeek ? before + "weekdays" : Phrase(before, rule.Days.Select(Weekday));
    }

    private static bool IsEveryWorkday(RuleDay day) =>
        !day.IsNumbered && day.Day is not (DayOfWeek.Saturday or DayOfWeek.Sunday);

    private static string Weekday(RuleDay day) =>
        day.IsNumbered ? $"the {Ordinal(day.Nth)} {day.Day}" : day.Day.ToString();

    private static string Times(RuleParts rule)
    {
        var timeCount = rule.Hours.Length * rule.Minutes.Length;
        var isWholeMinutes = rule.Seconds is [] or [0];
        if (isWholeMinutes && timeCount is > 0 and <= MaxListedTimes)
            return Phrase(" at ", ClockTimes(rule));

        return Phrase(" in hour ", rule.Hours.Select(Figures))
            + Phrase(" at minute ", rule.Minutes.Select(Figures))
            + Phrase(" at second ", rule.Seconds.Select(Figures));
    }

    private static IEnumerable<string> ClockTimes(RuleParts rule) =>
        from hour in rule.Hours
        from minute in rule.Minutes
        select new TimeOnly(hour, minute).ToString("HH:mm", CultureInfo.InvariantCulture);

    private static string Count(int? count) =>
        count switch
        {
            null => "",
            1 => ", once",
            2 => ", twice",
            _ => $", {Cardinal(count.Value)} times",
        };

    /// <summary>
    /// A list such as "a, b and c" between two texts; nothing if it has no items.
    /// </summary>
    private static string Phrase(string before, IEnumerable<string> items, string after = "") =>
        items.ToArray() switch
        {
            [] => "",
            [var only] => before + only + after,
            [.. var most, var last] => $"{before}{string.Join(", ", most)} and {last}{after}",
        };
}
