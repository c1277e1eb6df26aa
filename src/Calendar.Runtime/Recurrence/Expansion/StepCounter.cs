using Calendaring.Time;

namespace Calendaring.Recurrence.Expansion;

/// <summary>
/// Finds where COUNT ends a rule. It adds up days' sizes and skips whole cycles, and goes no
/// further than it is asked to.
/// </summary>
internal sealed class StepCounter(Steps steps, int count, long startTicks)
{
    /// <summary>
    /// The start is the first occurrence. Threads that race each write a true value.
    /// </summary>
    private Progress progress = new(steps.StartDay - 1, count - 1, count == 1 ? startTicks : null);

    /// <summary>The number of steps in these days.</summary>
    public static long Count(Steps steps, DayRange days)
    {
        var total = 0L;
        steps.Visit(days, (_, seconds) =>
        {
            total += seconds.Length;
            return true;
        });
        return total;
    }

    /// <summary>
    /// The wall-clock ticks of the last step, if it comes by the end of this day; otherwise some
    /// time after that.
    /// </summary>
    public long LastBy(int day)
    {
        var known = progress;
        if (known.Last is null && day > known.Day && steps.AtMostThrough(day) >= count)
            progress = known = Advance(known, day);
        return known.Last ?? long.MaxValue;
    }

    private Progress Advance(Progress known, int day)
    {
        // The start's own day is cut short, so cycles begin after it.
        if (known.Day < steps.StartDay)
            known = Walk(known, steps.StartDay);
        if (known.Last is null && steps.CycleDays is { } cycle && day - known.Day > 2 * cycle)
        {
            var each = Count(steps, DayRange.From(known.Day + 1, (int)cycle));
            var cycles = Math.Min(
                (day - known.Day) / cycle,
                each == 0 ? long.MaxValue : (known.Left - 1) / each
            );
            known = new(known.Day + (int)(cycles * cycle), known.Left - cycles * each, null);
        }
        return known.Last is null ? Walk(known, day) : known;
    }

    private Progress Walk(Progress known, int through)
    {
        var (left, last) = (known.Left, (long?)null);
        steps.Visit(new(known.Day + 1, through), (day, seconds) =>
        {
            if (seconds.Length >= left)
                last =
                    day * TimeSpan.TicksPerDay
                    + (seconds[(int)left - 1] + 1) * TimeSpan.TicksPerSecond
                    - 1;
            left -= seconds.Length;
            return last is null;
        });
        return new(through, left, last);
    }

    /// <summary>
    /// How many steps are left after a day; or, once known, when the last one is.
    /// </summary>
    private sealed record Progress(int Day, long Left, long? Last);
}
