using Calendaring.Shared;

namespace Calendaring.Editing.Repeats;

/// <summary>
/// Rules that might say of a new date what a rule that counts in months said of the old one. The
/// likeliest comes first. They are only guesses, which <see cref="MonthRuleSearch"/> checks.
/// </summary>
internal static class MonthRuleCandidates
{
    private const int ShortestMonth = 28;
    private const int LongestMonth = 31;
    private const int MostWeeksInMonth = 5;

    /// <summary>A day this close to the month's end may still count from the end.</summary>
    private const int LastDays = 3;

    /// <summary>A weekday this close to the month's end may still count from the end.</summary>
    private const int LastWeeks = 2;

    /// <param name="rule">The old rule, spelled out.</param>
    /// <param name="move">The step that was dragged.</param>
    /// <param name="monthsWithSteps">
    /// "The 31st" has only seven, and must not gain the others.
    /// </param>
    public static IEnumerable<RuleParts> For(RuleParts rule, DayMove move, int[] monthsWithSteps)
    {
        var turned = rule with { Days = move.Turn(rule.Days) };
        return from months in new[] { rule.Months, monthsWithSteps }
            from candidate in OnNewDays(turned with { Months = move.ShiftMonths(months) }, move)
            select candidate;
    }

    private static IEnumerable<RuleParts> OnNewDays(RuleParts rule, DayMove move) =>
        rule switch
        {
            { Days: [{ IsNumbered: true } only] } => WeekdayNumbers(only.Nth, move)
                .Select(nth => rule with { Days = [only with { Nth = nth }] }),

            // Outlook writes "the second Tuesday" as BYDAY=TU;BYSETPOS=2.
            { Days: [_], MonthDays: [], Positions: [var position] } => WeekdayNumbers(
                    position,
                    move
                )
                .Select(nth => rule with { Positions = [nth] }),

            { MonthDays: [] } => SeveralWeekdays(rule, move),
            { MonthDays: [_] } => OneMonthDay(rule, move),
            { Days: [], Positions: [_] } when HasOneTime(rule) => OneMonthDay(
                rule with
                {
                    Positions = [],
                },
                move
            ),
            _ => SeveralMonthDays(rule, move),
        };

    /// <summary>Not every month has a fifth Tuesday, but each has a last one.</summary>
    private static int[] WeekdayNumbers(int oldNth, DayMove move)
    {
        var staysAtEnd = oldNth < 0 && move.NthFromEnd >= -LastWeeks;
        return staysAtEnd ? [move.NthFromEnd, move.Nth] : [move.Nth, move.NthFromEnd];
    }

    private static IEnumerable<RuleParts> SeveralWeekdays(RuleParts rule, DayMove move)
    {
        yield return rule;

        var counted = Array.FindAll(rule.Days, day => day.Nth > 0);
        if (
            Array.TrueForAll(counted, day =>
                day.Nth + move.NthChange is >= 1 and <= MostWeeksInMonth
            )
        )
            yield return rule with
            {
                Days = RuleDay.Sorted(rule.Days.Select(Renumber)),
            };

        RuleDay Renumber(RuleDay day) =>
            day.Nth > 0 ? day with { Nth = day.Nth + move.NthChange } : day;
    }

    private static IEnumerable<RuleParts> OneMonthDay(RuleParts rule, DayMove move)
    {
        // "The last day" stays at the month's end, and so does the day before "the first".
        var cameFromNextMonth = move.Months < 0 && rule.Frequency == Frequency.Monthly;
        var countsFromEnd = rule.MonthDays[0] < 0 || cameFromNextMonth;
        var fromEnd = rule with { MonthDays = [move.DayFromEnd] };
        if (countsFromEnd && move.DayFromEnd >= -LastDays)
            yield return fromEnd;

        yield return rule with
        {
            MonthDays = [move.To.Day],
        };

        // "The 30th, or the last day of a shorter month", as the repeat picker writes it.
        var isMissingFromSomeMonth = move.To.Day is > ShortestMonth and < LongestMonth;
        if (isMissingFromSomeMonth && rule.Frequency == Frequency.Monthly && HasOneTime(rule))
        {
            var upToIt = Enumerable.Range(ShortestMonth, move.To.Day - ShortestMonth + 1);
            yield return rule with
            {
                MonthDays = [.. upToIt],
                Positions = [-1],
            };
        }

        yield return fromEnd;
    }

    private static IEnumerable<RuleParts> SeveralMonthDays(RuleParts rule, DayMove move)
    {
        foreach (var by in new[] { move.To.Day - move.From.Day, move.Days })
        {
            var shifted = Array.ConvertAll(rule.MonthDays, day => ShiftMonthDay(day, by));
            var inEveryMonth = Array.ConvertAll(shifted, day =>
                InEveryMonth(day, move.MonthLength)
            );
            foreach (var days in new[] { shifted, inEveryMonth })
            {
                if (Array.TrueForAll(days, day => Math.Abs(day) <= LongestMonth))
                    yield return rule with
                    {
                        MonthDays = [.. days.Distinct().Order()],
                    };
            }
        }
    }

    /// <summary>There is no day 0: the day before 1 is -1.</summary>
    private static int ShiftMonthDay(int day, int by)
    {
        var shifted = day + by;
        if (day > 0 && shifted <= 0)
            return shifted - 1;
        return day < 0 && shifted >= 0 ? shifted + 1 : shifted;
    }

    /// <summary>A day that short months lack, counted from the end or in the next month.</summary>
    private static int InEveryMonth(int day, int monthLength)
    {
        if (day <= ShortestMonth)
            return day;
        return day > monthLength ? day - monthLength : day - monthLength - 1;
    }

    /// <summary>BYSETPOS counts times of day too, so it means a day only if each has one.</summary>
    private static bool HasOneTime(RuleParts rule) =>
        rule is { Hours.Length: <= 1, Minutes.Length: <= 1, Seconds.Length: <= 1 };
}
