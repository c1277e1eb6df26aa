using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>
/// Moves a rule along with its start, so that "every Tuesday" dragged a day on is "every
/// Wednesday".
/// </summary>
internal static class RuleShift
{
    private const int DaysPerWeek = 7;

    /// <summary>A day this close to the month's end may still count from the end.</summary>
    private const int LastDays = 3;

    /// <summary>A weekday this close to the month's end may still count from the end.</summary>
    private const int LastWeeks = 2;

    private static readonly Part Hour = new("BYHOUR", 0, 23);
    private static readonly Part Minute = new("BYMINUTE", 0, 59);
    private static readonly Part Second = new("BYSECOND", 0, 59);
    private static readonly Part MonthDay = new("BYMONTHDAY", 1, 31);

    /// <summary>
    /// The rule for a start that moves between two wall-clock times. Its end stays.
    /// </summary>
    /// <exception cref="CalendarEditException">No rule says the same of the new start.</exception>
    public static RuleParts Move(RuleParts rule, long fromWall, long toWall)
    {
        var from = Epoch.ToDateTime(fromWall);
        var to = Epoch.ToDateTime(toWall);
        var atNewTime = rule with
        {
            Hours = ShiftEach(rule.Hours, to.Hour - from.Hour, Hour),
            Minutes = ShiftEach(rule.Minutes, to.Minute - from.Minute, Minute),
            Seconds = ShiftEach(rule.Seconds, to.Second - from.Second, Second),
        };
        return from.Date == to.Date
            ? atNewTime
            : MoveDays(atNewTime, new DayMove(from.Date, to.Date));
    }

    private static RuleParts MoveDays(RuleParts rule, DayMove move)
    {
        if (PartThatCannotMove(rule) is { } stuck)
            throw CannotFollow(stuck);

        var namesItsMonth = rule is { Frequency: Frequency.Yearly, Months.Length: 1 };
        return rule with
        {
            Months = namesItsMonth ? [move.To.Month] : rule.Months,
            MonthDays = MoveMonthDays(rule.MonthDays, move),
            Days = MoveWeekdays(rule, move),
            WeekStart = WeekStartMatters(rule) ? move.Turn(rule.WeekStart) : rule.WeekStart,
        };
    }

    private static string? PartThatCannotMove(RuleParts rule)
    {
        if (rule.Positions.Length > 0 && rule.Frequency > Frequency.Weekly)
            return "BYSETPOS";
        if (rule.Weeks.Length > 0)
            return "BYWEEKNO";
        return rule.YearDays.Length > 0 ? "BYYEARDAY" : null;
    }

    private static int[] MoveMonthDays(int[] monthDays, DayMove move)
    {
        if (monthDays is not [var only])
            return ShiftEach(monthDays, move.To.Day - move.From.Day, MonthDay);

        // "The last day" should stay at the month's end, however long the month is.
        var countsFromEnd = only < 0 && move.DaysLeftInMonth < LastDays;
        return [countsFromEnd ? -1 - move.DaysLeftInMonth : move.To.Day];
    }

    private static RuleDay[] MoveWeekdays(RuleParts rule, DayMove move)
    {
        if (!Array.Exists(rule.Days, day => day.IsNumbered))
            return RuleDay.Sorted(rule.Days.Select(day => RuleDay.Every(move.Turn(day.Day))));

        var countsInMonths = rule.Frequency == Frequency.Monthly || rule.Months.Length > 0;
        if (rule.Days is not [var only] || !countsInMonths)
            throw CannotFollow("BYDAY");

        var weeksBefore = (move.To.Day - 1) / DaysPerWeek;
        var weeksAfter = move.DaysLeftInMonth / DaysPerWeek;
        var countsFromEnd = only.Nth < 0 && weeksAfter < LastWeeks;
        var nth = countsFromEnd ? -1 - weeksAfter : 1 + weeksBefore;
        return [new RuleDay(nth, move.Turn(only.Day))];
    }

    /// <summary>
    /// Which days share a week matters only if weeks are skipped or counted through.
    /// </summary>
    private static bool WeekStartMatters(RuleParts rule) =>
        rule is { Frequency: Frequency.Weekly, Days.Length: > 1 }
        && (rule.Interval > 1 || rule.Positions.Length > 0);

    private static int[] ShiftEach(int[] values, int by, Part part)
    {
        var shifted = Array.ConvertAll(values, value => value + by);
        if (by != 0 && !Array.TrueForAll(shifted, part.Allows))
            throw CannotFollow(part.Name);
        return shifted;
    }

    private static CalendarEditException CannotFollow(string part) =>
        new(
            $"The series cannot be moved there as a whole, because its {part} would not follow. "
                + "Change its rule instead."
        );

    /// <summary>A part of a rule that lists numbers, and the numbers that it can take.</summary>
    private sealed record Part(string Name, int Least, int Most)
    {
        public bool Allows(int value) => value >= Least && value <= Most;
    }

    private readonly record struct DayMove(LocalDate From, LocalDate To)
    {
        /// <summary>How many days of its month come after the new date.</summary>
        public int DaysLeftInMonth => To.Calendar.GetDaysInMonth(To.Year, To.Month) - To.Day;

        /// <summary>The weekday that another becomes.</summary>
        public DayOfWeek Turn(DayOfWeek day) =>
            (DayOfWeek)Epoch.Modulo((int)day + Period.DaysBetween(From, To), DaysPerWeek);
    }
}
