using Calendaring.Recurrence.Expansion;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Events.Repeats;

/// <summary>Where COUNT or UNTIL ends the rule of a series.</summary>
internal readonly struct RuleEnd
{
    private const long NoLimit = long.MaxValue;

    /// <summary>The latest step that UNTIL allows, in wall-clock ticks.</summary>
    private readonly long untilWall;
    private readonly StepCounter? counter;

    private RuleEnd(StepCounter? counter, long untilWall = NoLimit, long untilUtc = NoLimit)
    {
        this.counter = counter;
        this.untilWall = untilWall;
        UntilUtc = untilUtc;
    }

    public static RuleEnd Never => new(counter: null);

    /// <summary>The latest start that an UNTIL in UTC allows a timed series.</summary>
    public long UntilUtc { get; }

    /// <summary>No step is on a later day. COUNT is left out, since it takes counting.</summary>
    public int UntilDay => Epoch.DayOf(Math.Min(untilWall, Epoch.MaxTicks));

    public static RuleEnd Of(
        RuleParts rule,
        Steps steps,
        SeriesOrigin origin,
        ZoneClock clock,
        bool hasOwnZone
    )
    {
        var counter = rule.Count is { } count
            ? new StepCounter(steps, count, origin.WallStart)
            : null;
        if (rule.Until is not { } until)
            return new RuleEnd(counter);

        // UNTIL includes the whole of the day or the second that it names.
        var namedTicks = rule.UntilIsDate ? TimeSpan.TicksPerDay : TimeSpan.TicksPerSecond;
        var lastTick = until.Ticks - Epoch.BclTicks + namedTicks - 1;
        if (until.Kind != DateTimeKind.Utc)
            return new RuleEnd(counter, untilWall: lastTick);

        // An all-day series must have the same dates in every calendar's zone.
        if (origin.IsAllDay)
            return new RuleEnd(counter, untilWall: hasOwnZone ? clock.ToWall(lastTick) : lastTick);

        // No wall clock is a whole day ahead of UTC.
        var latestWall = Math.Min(lastTick + TimeSpan.TicksPerDay, Epoch.MaxTicks);
        return new RuleEnd(counter, untilWall: latestWall, untilUtc: lastTick);
    }

    /// <summary>Whether the rule ends before a time, given on the wall and as a start.</summary>
    public bool IsBefore(long wallTicks, long start)
    {
        if (untilWall < wallTicks || UntilUtc < start)
            return true;

        return counter is not null && counter.LastBy(Epoch.DayOf(wallTicks)) < wallTicks;
    }

    /// <summary>
    /// The end of a run of wall-clock ticks, or the rule's end if that is sooner. It is before the
    /// run's start if nothing is left.
    /// </summary>
    public long CutShort(long wallFrom, long wallTo)
    {
        var last = Math.Min(wallTo, Math.Min(untilWall, Epoch.MaxTicks));
        if (counter is null || last < wallFrom)
            return last;

        return Math.Min(last, counter.LastBy(Epoch.DayOf(last)));
    }
}
