using Calendaring.Events.Index;
using Calendaring.Events.Repeats;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>
/// Converts between the two ways in which a series counts time. A "start" identifies an
/// occurrence: it is UTC ticks, or the ticks of its date if it is all-day. A "wall" time is ticks
/// on the series' own clock, which its rule steps in. For one thread.
/// </summary>
/// <param name="series">The series.</param>
/// <param name="writtenStart">Its record's start, as written.</param>
internal sealed class SeriesTimes(Series series, EventTime writtenStart)
{
    public Series Series => series;

    public ZoneClock Clock { get; } = new(series.Zone);

    public bool IsAllDay => series.First.IsAllDay;

    /// <summary>The finest unit that UNTIL can tell apart.</summary>
    public long UntilUnit => IsAllDay ? TimeSpan.TicksPerDay : TimeSpan.TicksPerSecond;

    public long StartOf(in Entry occurrence) =>
        IsAllDay ? occurrence.Days.First * TimeSpan.TicksPerDay : occurrence.UtcStart;

    /// <summary>The start that an excluded or added time stands for.</summary>
    public long StartOf(EventTime listed) => series.StartOf(listed, Clock);

    public long WallOf(long start) => IsAllDay ? start : Clock.ToWall(start);

    /// <summary>
    /// The wall time of the rule's step at a start; null if it has none there. In a skipped hour,
    /// it differs from the start's own.
    /// </summary>
    public long? StepAt(long start)
    {
        long? found = null;
        var wall = WallOf(start);
        series.VisitSteps(wall - TimeSpan.TicksPerDay, wall, Clock, KeepFirstMatch);
        return found;

        void KeepFirstMatch(long stepWall, long stepStart)
        {
            if (stepStart == start)
                found ??= stepWall;
        }
    }

    /// <summary>The wall time of the last step of a rule with UNTIL; null if it has none.</summary>
    public long? LastStep(DateTime until)
    {
        // UNTIL may be a date, or in UTC, so the search goes past it. The series stops in time.
        var searchEnd = until.Ticks - Epoch.BclTicks + 2 * TimeSpan.TicksPerDay;
        long? last = null;
        series.VisitSteps(series.WallStart, searchEnd, Clock, (wall, _) => last = wall);
        return last;
    }

    /// <summary>
    /// The rule with an UNTIL. RFC 5545 wants a date for an all-day series, a wall-clock time for
    /// one with no zone of its own, and otherwise UTC.
    /// </summary>
    public RuleParts EndingAt(RuleParts rule, long wall)
    {
        var isUtc = !IsAllDay && (series.Source.HasOwnZone || writtenStart.IsInstant);
        var ticks = (isUtc ? Clock.ToUtc(wall) : wall) + Epoch.BclTicks;
        var kind = isUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified;
        var until = new DateTime(ticks - ticks % UntilUnit, kind);
        return rule with { Until = until, UntilIsDate = IsAllDay };
    }
}
