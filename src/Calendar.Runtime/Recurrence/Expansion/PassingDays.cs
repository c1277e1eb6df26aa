using System.Numerics;
using System.Runtime.CompilerServices;
using Calendaring.Time;

namespace Calendaring.Recurrence.Expansion;

/// <summary>Goes through the days of a range that pass a filter, without allocating.</summary>
internal struct PassingDays(DayFilter filter, DayRange range)
{
    private CivilMonth nextMonth = CivilMonth.Of(range.First);

    /// <summary>The day that the lowest bit of <see cref="waiting"/> stands for.</summary>
    private int firstOfMonth;

    /// <summary>The mask of the month's passing days that are still to come.</summary>
    private ulong waiting;

    /// <summary>An <see cref="Epoch"/> day.</summary>
    public int Current { get; private set; }

    public readonly PassingDays GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        while (waiting != 0 || MoveToNextMonth())
        {
            Current = firstOfMonth + BitOperations.TrailingZeroCount(waiting);

            // This clears the lowest bit that is set.
            waiting &= waiting - 1;
            if (range.Contains(Current))
                return true;
        }

        return false;
    }

    /// <summary>Skips months in which nothing passes. False at the end of the range.</summary>
    private bool MoveToNextMonth()
    {
        while (waiting == 0)
        {
            firstOfMonth = nextMonth.FirstDay;
            if (firstOfMonth > range.Last)
                return false;

            waiting = filter.MaskOf(nextMonth);
            nextMonth = nextMonth.Next;
        }

        return true;
    }
}
