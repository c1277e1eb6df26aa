using Calendaring.Time;

namespace Calendaring.Recurrence.Expansion;

/// <summary>
/// Finds where COUNT ends a rule. It adds up days' sizes and skips whole cycles, and goes no
/// further than it is asked to.
/// </summary>
/// <param name="steps">The rule's steps.</param>
/// <param name="count">The rule's COUNT, of which the start is the first.</param>
/// <param name="wallStart">The series' start, in wall-clock ticks.</param>
internal sealed class StepCounter(Steps steps, int count, long wallStart)
{
    /// <summary>Threads that race each write a true value.</summary>
    private Progress progress = new(
        ThroughDay: steps.StartDay - 1,
        StepsLeft: count - 1,
        WallEnd: count == 1 ? wallStart : null
    );

    /// <summary>The number of steps in these days.</summary>
    public static long Count(Steps steps, DayRange days)
    {
        var total = 0L;
        steps.Visit(days, AddDay);
        return total;

        bool AddDay(int day, ReadOnlySpan<int> seconds)
        {
            total += seconds.Length;
            return true;
        }
    }

    /// <summary>
    /// The wall-clock ticks of the last step, if it comes by the end of this day; otherwise some
    /// time after that.
    /// </summary>
    public long LastBy(int day)
    {
        var known = progress;
        var isOpen = known.WallEnd is null && day > known.ThroughDay;
        if (isOpen && steps.AtMostThrough(day) >= count)
        {
            known = Advance(known, day);
            progress = known;
        }

        return known.WallEnd ?? long.MaxValue;
    }

    private Progress Advance(Progress known, int throughDay)
    {
        // The start's own day is cut short, so cycles begin after it.
        if (known.ThroughDay < steps.StartDay)
            known = Walk(known, steps.StartDay);
        if (known.WallEnd is not null)
            return known;

        return Walk(SkipCycles(known, throughDay), throughDay);
    }

    /// <summary>Passes over the whole cycles that end before the day and the last step.</summary>
    private Progress SkipCycles(Progress known, int throughDay)
    {
        // Measuring a cycle takes a walk through it, which pays only if several follow.
        var daysAhead = throughDay - known.ThroughDay;
        if (steps.CycleDays is not { } cycleDays || daysAhead <= 2 * cycleDays)
            return known;

        var stepsPerCycle = Count(steps, DayRange.From(known.ThroughDay + 1, (int)cycleDays));
        var cycles = daysAhead / cycleDays;
        if (stepsPerCycle > 0)
            cycles = Math.Min(cycles, (known.StepsLeft - 1) / stepsPerCycle);

        return known with
        {
            ThroughDay = known.ThroughDay + (int)(cycles * cycleDays),
            StepsLeft = known.StepsLeft - cycles * stepsPerCycle,
        };
    }

    /// <summary>Counts day by day, and stops early at the last step.</summary>
    private Progress Walk(Progress known, int throughDay)
    {
        var stepsLeft = known.StepsLeft;
        long? wallEnd = null;
        steps.Visit(new DayRange(known.ThroughDay + 1, throughDay), CountDay);
        return new Progress(throughDay, stepsLeft, wallEnd);

        bool CountDay(int day, ReadOnlySpan<int> seconds)
        {
            if (seconds.Length >= stepsLeft)
            {
                // The end of its second, since occurrences keep the start's fraction of one.
                var lastSecond = seconds[(int)stepsLeft - 1];
                wallEnd = Epoch.TicksAt(day, lastSecond + 1) - 1;
            }

            stepsLeft -= seconds.Length;
            return wallEnd is null;
        }
    }

    /// <summary>How far the count has come.</summary>
    /// <param name="ThroughDay">The last day that has been counted.</param>
    /// <param name="StepsLeft">How many steps COUNT allows after that day.</param>
    /// <param name="WallEnd">When the last step is, in wall-clock ticks; null until found.</param>
    private sealed record Progress(int ThroughDay, long StepsLeft, long? WallEnd);
}
