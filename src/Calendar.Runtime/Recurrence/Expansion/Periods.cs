using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Recurrence.Expansion;

/// <summary>
/// Numbers the days, weeks, months or years that a rule steps by, to tell which ones INTERVAL
/// takes.
/// </summary>
internal readonly struct Periods
{
    private readonly RuleParts rule;

    /// <summary>The first day of the start's week, which is week 0.</summary>
    private readonly int firstWeekStart;
    private readonly int startPeriod;

    public Periods(RuleParts rule, int startDay)
    {
        this.rule = rule;
        firstWeekStart = Epoch.WeekStart(startDay, rule.WeekStart);
        startPeriod = Containing(startDay);
    }

    /// <summary>The number of the period that holds a day.</summary>
    public int Containing(int day) =>
        rule.Frequency switch
        {
            Frequency.Weekly => WeekContaining(day),
            Frequency.Monthly => CivilMonth.Of(day).Index,
            Frequency.Yearly => CivilMonth.Of(day).Year,
            _ => day,
        };

    public DayRange DaysOf(int period) =>
        rule.Frequency switch
        {
            Frequency.Weekly => DaysOfWeek(period),
            Frequency.Monthly => new CivilMonth(period).Days,
            Frequency.Yearly => CivilMonth.DaysOfYear(period),
            _ => new DayRange(period, period),
        };

    /// <summary>
    /// Whether INTERVAL takes a day's period. For a frequency finer than days, it is
    /// <see cref="TimeFilter"/> that applies INTERVAL.
    /// </summary>
    public bool IsInStep(int day)
    {
        if (rule.Interval == 1 || rule.Frequency < Frequency.Daily)
            return true;

        return (Containing(day) - startPeriod) % rule.Interval == 0;
    }

    /// <summary>The first period that INTERVAL takes, of a day's and those after it.</summary>
    /// <param name="day">Not before the start.</param>
    public long FirstInStepFrom(int day)
    {
        long periodsSinceStart = Containing(day) - startPeriod;
        var intervals = (periodsSinceStart + rule.Interval - 1) / rule.Interval;
        return startPeriod + intervals * rule.Interval;
    }

    private int WeekContaining(int day) =>
        (Epoch.WeekStart(day, rule.WeekStart) - firstWeekStart) / Epoch.DaysPerWeek;

    private DayRange DaysOfWeek(int week) =>
        DayRange.From(firstWeekStart + Epoch.DaysPerWeek * week, Epoch.DaysPerWeek);
}
