using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>
/// Moves a rule along with its start, so that "every Tuesday" dragged a day on is "every
/// Wednesday".
/// </summary>
internal static class RuleShift
{
    /// <summary>
    /// The rule for a start that moves from one wall-clock time to another, with its end unchanged.
    /// </summary>
    /// <exception cref="CalendarEditException">No rule says the same of the new start.</exception>
    public static RuleParts Move(RuleParts rule, long from, long to)
    {
        var (before, after) = (Epoch.ToDateTime(from), Epoch.ToDateTime(to));
        var days = Epoch.DayOf(to) - Epoch.DayOf(from);
        int[] Along(int[] values, int by, int least, int most, string name) =>
            by == 0 || Array.TrueForAll(values, value => value + by >= least && value + by <= most)
                ? Array.ConvertAll(values, value => value + by)
                : throw Fixed(name);

        rule = rule with
        {
            Hours = Along(rule.Hours, after.Hour - before.Hour, 0, 23, "BYHOUR"),
            Minutes = Along(rule.Minutes, after.Minute - before.Minute, 0, 59, "BYMINUTE"),
            Seconds = Along(rule.Seconds, after.Second - before.Second, 0, 59, "BYSECOND"),
        };
        if (days == 0)
            return rule;
        if (
            rule.YearDays.Length + rule.Weeks.Length > 0
            || (rule.Positions.Length > 0 && rule.Frequency > Frequency.Weekly)
        )
            throw Fixed(
                rule.Positions.Length > 0 ? "BYSETPOS"
                : rule.Weeks.Length > 0 ? "BYWEEKNO"
                : "BYYEARDAY"
            );

        DayOfWeek Turn(DayOfWeek day) => (DayOfWeek)Epoch.Modulo((int)day + days, 7);
        var fromEnd = after.Day - after.Calendar.GetDaysInMonth(after.Year, after.Month) - 1;
        return rule with
        {
            Months =
                rule.Months is [_] && rule.Frequency == Frequency.Yearly
                    ? [after.Month]
                    : rule.Months,
            MonthDays = rule.MonthDays is [var only]
                ? [only < 0 && fromEnd >= -3 ? fromEnd : after.Day]
                : Along(rule.MonthDays, after.Day - before.Day, 1, 31, "BYMONTHDAY"),
            Days = rule.Days switch
            {
                [{ Nth: not 0 } one]
                    when rule.Frequency == Frequency.Monthly || rule.Months.Length > 0 =>
                [
                    new RuleDay(
                        one.Nth < 0 && fromEnd >= -14 ? (fromEnd + 1) / 7 - 1 : (after.Day + 6) / 7,
                        Turn(one.Day)
                    ),
                ],
                _ when Array.Exists(rule.Days, day => day.Nth != 0) => throw Fixed("BYDAY"),
                _ => RuleDay.Sorted(rule.Days.Select(day => RuleDay.Every(Turn(day.Day)))),
            },

            // Which weekdays share a week matters only if weeks are skipped or counted through.
            WeekStart =
                rule is { Frequency: Frequency.Weekly, Days.Length: > 1 }
                && (rule.Interval > 1 || rule.Positions.Length > 0)
                    ? Turn(rule.WeekStart)
                    : rule.WeekStart,
        };
    }

    private static CalendarEditException Fixed(string part) =>
        new(
            $"The series cannot be moved there as a whole, because its {part} would not follow. Change its rule instead."
        );
}
