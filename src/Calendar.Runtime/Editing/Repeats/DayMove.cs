using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Repeats;

/// <summary>One step of a rule that goes from one date to another.</summary>
internal readonly record struct DayMove(LocalDate From, LocalDate To)
{
    private const int DaysPerWeek = 7;
    private const int MonthsPerYear = 12;

    public int Days => Period.DaysBetween(From, To);

    /// <summary>How many ends of months it crosses; negative if it goes back.</summary>
    public int Months => (To.Year - From.Year) * MonthsPerYear + To.Month - From.Month;

    /// <summary>The length of the new date's month.</summary>
    public int MonthLength => To.Calendar.GetDaysInMonth(To.Year, To.Month);

    /// <summary>The new date from its month's end: -1 for the last day.</summary>
    public int DayFromEnd => To.Day - MonthLength - 1;

    /// <summary>Which such weekday of its month the new date is, from 1.</summary>
    public int Nth => NthOf(To);

    /// <summary>The same from the month's end: -1 for the last.</summary>
    public int NthFromEnd => -1 - (MonthLength - To.Day) / DaysPerWeek;

    /// <summary>How much later in its month the new weekday is than the old one was.</summary>
    public int NthChange => NthOf(To) - NthOf(From);

    /// <summary>The weekday that another becomes.</summary>
    public DayOfWeek Turn(DayOfWeek day) => (DayOfWeek)Epoch.Modulo((int)day + Days, DaysPerWeek);

    /// <summary>The weekdays that others become, with their numbers unchanged.</summary>
    public RuleDay[] Turn(RuleDay[] days)
    {
        var move = this;
        return RuleDay.Sorted(days.Select(day => day with { Day = move.Turn(day.Day) }));
    }

    /// <summary>The months, from 1, that others become.</summary>
    public int[] ShiftMonths(IEnumerable<int> months)
    {
        var by = Months;
        return [.. months.Select(month => Epoch.Modulo(month - 1 + by, MonthsPerYear) + 1).Order()];
    }

    private static int NthOf(LocalDate date) => 1 + (date.Day - 1) / DaysPerWeek;
}
