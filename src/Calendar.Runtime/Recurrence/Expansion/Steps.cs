using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Recurrence.Expansion;

/// <summary>
/// The wall-clock times that a rule makes after a start, before COUNT and UNTIL. Whether a day is
/// in step follows from its distance to the start, so any window costs the same as the first.
/// </summary>
internal sealed class Steps
{
    private readonly RuleParts rule;
    private readonly int startSecondOfDay;
    private readonly Periods periods;
    private readonly DayFilter days;
    private readonly TimeFilter times;

    /// <param name="rule">The rule.</param>
    /// <param name="wallStart">The series' start, in wall-clock ticks. It is not a step.</param>
    public Steps(RuleParts rule, long wallStart)
    {
        this.rule = rule;
        StartDay = Epoch.DayOf(wallStart);
        startSecondOfDay = Epoch.SecondOfDay(wallStart);
        periods = new Periods(rule, StartDay);
        days = new DayFilter(rule, StartDay);
        times = new TimeFilter(rule, StartDay, startSecondOfDay);
    }

    /// <summary>The <see cref="Epoch"/> day of the start.</summary>
    public int StartDay { get; }

    /// <summary>
    /// The number of days after which the steps repeat exactly; null if they follow the months.
    /// </summary>
    public long? CycleDays
    {
        get
        {
            if (!days.IsWeekly)
                return null;

            long weeks = rule.Frequency >= Frequency.Daily ? rule.Interval : times.CycleDays;
            return weeks * Epoch.DaysPerWeek;
        }
    }

    /// <summary>A number of steps that those up to the end of a day cannot pass.</summary>
    public long AtMostThrough(int day) => (day - StartDay + 1L) * times.MostInADay;

    /// <summary>
    /// Visits the steps on these days, in order. A day may come in several parts.
    /// </summary>
    public void Visit(DayRange range, StepVisitor visitor)
    {
        range = range.Intersect(new DayRange(StartDay, Epoch.MaxDay));
        if (range.Count <= 0 || times.MostInADay == 0)
            return;

        // In a period of a day or less, the time filter has applied BYSETPOS already.
        if (rule.Positions.Length > 0 && rule.Frequency > Frequency.Daily)
            VisitPeriods(range, visitor);
        else
            VisitDays(range, visitor);
    }

    private void VisitDays(DayRange range, StepVisitor visitor)
    {
        foreach (var day in days.Within(range))
        {
            if (!periods.IsInStep(day))
                continue;

            if (!VisitTimes(day, times.On(day), visitor))
                return;
        }
    }

    /// <summary>
    /// BYSETPOS counts through all the days and times of a period, so each period is taken whole.
    /// </summary>
    private void VisitPeriods(DayRange range, StepVisitor visitor)
    {
        var candidateDays = new List<int>();
        var firstPeriod = periods.FirstInStepFrom(range.First);
        var lastPeriod = periods.Containing(range.Last);
        for (var period = firstPeriod; period <= lastPeriod; period += rule.Interval)
        {
            candidateDays.Clear();
            foreach (var day in days.Within(periods.DaysOf((int)period)))
                candidateDays.Add(day);

            if (!VisitPositions(candidateDays, range, visitor))
                return;
        }
    }

    /// <summary>Visits what BYSETPOS takes from one period. Returns false to stop.</summary>
    private bool VisitPositions(List<int> candidateDays, DayRange range, StepVisitor visitor)
    {
        // With a frequency of days or more, every day has the same times.
        var seconds = times.On(StartDay);
        var size = candidateDays.Count * seconds.Length;
        Span<int> buffer = stackalloc int[rule.Positions.Length];
        foreach (var index in SetPositions.Pick(rule.Positions, size, buffer))
        {
            var (dayIndex, timeIndex) = Math.DivRem(index, seconds.Length);
            var day = candidateDays[dayIndex];
            if (!range.Contains(day))
                continue;

            if (!VisitTimes(day, seconds.AsSpan(timeIndex, 1), visitor))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Visits those of a day's times that are after the start. Returns false to stop.
    /// </summary>
    private bool VisitTimes(int day, ReadOnlySpan<int> seconds, StepVisitor visitor)
    {
        if (day == StartDay)
        {
            var found = seconds.BinarySearch(startSecondOfDay);
            var firstLater = found >= 0 ? found + 1 : ~found;
            seconds = seconds[firstLater..];
        }

        return seconds.IsEmpty || visitor(day, seconds);
    }
}
