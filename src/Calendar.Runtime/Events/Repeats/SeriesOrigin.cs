using Calendaring.Time;

namespace Calendaring.Events.Repeats;

/// <summary>
/// Converts between a series' wall-clock times and its starts. The starts of a timed series are UTC
/// ticks. An all-day series is in no zone, so its starts are wall-clock ticks already.
/// </summary>
/// <param name="WallStart">The record's own start, in wall-clock ticks.</param>
/// <param name="IsAllDay">Whether the series has dates and no times.</param>
internal readonly record struct SeriesOrigin(long WallStart, bool IsAllDay)
{
    public long ToStart(long wallTicks, ZoneClock clock) =>
        IsAllDay ? wallTicks : clock.ToUtc(wallTicks);

    public long ToWall(long start, ZoneClock clock) => IsAllDay ? start : clock.ToWall(start);

    /// <summary>The start that a time stands for. A date takes the series' time of day.</summary>
    public long StartOf(in EventTime time, ZoneClock clock)
    {
        if (IsAllDay)
            return Epoch.Midnight(time.Day);
        if (time.IsInstant)
            return time.UtcTicks;

        var wallTicks = time.HasTimeOfDay ? time.Ticks : time.Ticks + Epoch.TickOfDay(WallStart);
        return clock.ToUtc(wallTicks);
    }

    /// <summary>
    /// No earlier wall-clock time comes to this start. Near a clock change, either offset may be
    /// the one that does.
    /// </summary>
    public long EarliestWall(long start, ZoneClock clock)
    {
        if (IsAllDay)
            return start;

        var (before, after) = OffsetSecondsAround(start, clock);
        return start + Math.Min(before, after) * TimeSpan.TicksPerSecond;
    }

    /// <summary>No later wall-clock time comes to this start.</summary>
    public long LatestWall(long start, ZoneClock clock)
    {
        if (IsAllDay)
            return start;

        var (before, after) = OffsetSecondsAround(start, clock);
        return start + Math.Max(before, after) * TimeSpan.TicksPerSecond;
    }

    private static (int Before, int After) OffsetSecondsAround(long utcTicks, ZoneClock clock)
    {
        var before = clock.OffsetSecondsAt(utcTicks - TimeSpan.TicksPerDay);
        var after = clock.OffsetSecondsAt(utcTicks + TimeSpan.TicksPerDay);
        return (before, after);
    }
}
