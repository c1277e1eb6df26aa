using System.Numerics;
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
    private readonly int startSecond;
    private readonly int startPeriod;
    private readonly DayFilter days;
    private readonly TimeFilter times;

    public Steps(RuleParts rule, long startTicks)
    {
        (this.rule, StartDay, startSecond) = (
            rule,
            Epoch.DayOf(startTicks),
            (int)(Epoch.TickOfDay(startTicks) / TimeSpan.TicksPerSecond)
        );
        (days, times) = (new(rule, StartDay), new(rule, StartDay, startSecond));
        startPeriod = PeriodOf(StartDay);
    }

    public int StartDay { get; }

    /// <summary>
    /// The number of days after which the steps repeat exactly; null if they follow the months.
    /// </summary>
    public long? CycleDays =>
        !days.IsWeekly
            ? null
            : 7L * (rule.Frequency >= Frequency.Daily ? rule.Interval : times.CycleDays);

    /// <summary>The indexes that BYSETPOS takes from a set of some size, rising.</summary>
    public static IEnumerable<int> Pick(int[] positions, int size) =>
        positions
            .Select(position => position > 0 ? position - 1 : size + position)
            .Where(index => index >= 0 && index < size)
            .Distinct()
            .Order();

    /// <summary>A number of steps that those up to the end of a day cannot pass.</summary>
    public long AtMostThrough(int day) => (day - StartDay + 1L) * times.MostInADay;

    public void Visit(DayRange range, StepVisitor visitor)
    {
        range = range.Intersect(new(StartDay, Epoch.MaxDay));
        if (range.Count <= 0 || times.MostInADay == 0)
            return;
        if (rule.Positions.Length > 0 && rule.Frequency > Frequency.Daily)
        {
            VisitPositions(range, visitor);
            return;
        }
        for (
            var month = CivilMonth.Of(range.First);
            month.FirstDay is var first && first <= range.Last;
            month = month.Next
        )
        {
            for (var passing = days.In(month); passing != 0; passing &= passing - 1)
            {
                var day = first + BitOperations.TrailingZeroCount(passing);
                if (range.Contains(day) && IsInStep(day) && !Give(day, times.On(day), visitor))
                    return;
            }
        }
    }

    private bool IsInStep(int day) =>
        rule.Interval == 1
        || rule.Frequency < Frequency.Daily
        || (PeriodOf(day) - startPeriod) % rule.Interval == 0;

    /// <summary>The number of the day's day, week, month or year.</summary>
    private int PeriodOf(int day) =>
        rule.Frequency switch
        {
            Frequency.Weekly => (
                Epoch.WeekStart(day, rule.WeekStart) - Epoch.WeekStart(StartDay, rule.WeekStart)
            ) / 7,
            Frequency.Monthly => CivilMonth.Of(day).Index,
            Frequency.Yearly => CivilMonth.Of(day).Year,
            _ => day,
        };

    private DayRange DaysOf(int period) =>
        rule.Frequency switch
        {
            Frequency.Weekly => DayRange.From(
                Epoch.WeekStart(StartDay, rule.WeekStart) + 7 * period,
                7
            ),
            Frequency.Monthly => new(
                new CivilMonth(period).FirstDay,
                new CivilMonth(period + 1).FirstDay - 1
            ),
            _ => new(
                new CivilMonth(12 * period).FirstDay,
                new CivilMonth(12 * period + 12).FirstDay - 1
            ),
        };

    private bool Give(int day, ReadOnlySpan<int> seconds, StepVisitor visitor)
    {
        if (day == StartDay)
            seconds = seconds[
                (seconds.BinarySearch(startSecond) is var at && at >= 0 ? at + 1 : ~at)..
            ];
        return seconds.IsEmpty || visitor(day, seconds);
    }

    /// <summary>
    /// BYSETPOS counts through all the days and times of a period, so each period is taken whole.
    /// </summary>
    private void VisitPositions(DayRange range, StepVisitor visitor)
    {
        var ofDay = times.On(StartDay);
        var candidates = new List<int>();
        var skipped =
            (PeriodOf(range.First) - startPeriod + (long)rule.Interval - 1) / rule.Interval;
        for (
            long period = startPeriod + skipped * rule.Interval, last = PeriodOf(range.Last);
            period <= last;
            period += rule.Interval
        )
        {
            var whole = DaysOf((int)period);
            candidates.Clear();
            for (
                var month = CivilMonth.Of(whole.First);
                month.FirstDay is var first && first <= whole.Last;
                month = month.Next
            )
            {
                for (var passing = days.In(month); passing != 0; passing &= passing - 1)
                {
                    if (
                        first + BitOperations.TrailingZeroCount(passing) is var day
                        && whole.Contains(day)
                    )
                        candidates.Add(day);
                }
            }
            if (!GivePicked(candidates, ofDay, range, visitor))
                return;
        }
    }

    private bool GivePicked(List<int> candidates, int[] ofDay, DayRange range, StepVisitor visitor)
    {
        Span<int> picked = stackalloc int[rule.Positions.Length];
        var size = candidates.Count * ofDay.Length;
        for (var i = 0; i < picked.Length; i++)
            picked[i] = rule.Positions[i] > 0 ? rule.Positions[i] - 1 : size + rule.Positions[i];
        picked.Sort();
        for (var i = 0; i < picked.Length; i++)
        {
            if (picked[i] < 0 || picked[i] >= size || (i > 0 && picked[i] == picked[i - 1]))
                continue;
            var (day, time) = Math.DivRem(picked[i], ofDay.Length);
            if (
                range.Contains(candidates[day])
                && !Give(candidates[day], ofDay.AsSpan(time, 1), visitor)
            )
                return false;
        }
        return true;
    }
}
