using Calendaring.Events.Index;
using Calendaring.Events.Repeats;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Repeats;

/// <summary>
/// Converts between the two ways in which a series counts time. A "start" identifies an
/// occurrence: it is UTC ticks, or the ticks of its date if it is all-day. A "wall" time is ticks
/// on the series' own clock, which its rule steps in. For one thread.
/// </summary>
/// <param name="series">The series.</param>
/// <param name="writtenStart">Its record's start, as written.</param>
internal sealed class SeriesTimes(Series series, EventTime writtenStart)
{
    /// <summary>An UNTIL from this year on means "for ever", and stays as it is.</summary>
    private const int FarFutureYear = 9000;

    public Series Series => series;

    public ZoneClock Clock { get; } = new(series.Zone);

    public bool IsAllDay => series.First.IsAllDay;

    /// <summary>Whether a rule has an UNTIL that edits have to take along.</summary>
    public static bool HasNearUntil(RuleParts rule) => rule.Until?.Year < FarFutureYear;

    /// <summary>The finest unit that UNTIL can tell apart.</summary>
    public static long UntilUnit(bool isAllDay) =>
        isAllDay ? TimeSpan.TicksPerDay : TimeSpan.TicksPerSecond;

    public long StartOf(in Entry occurrence) =>
        IsAllDay ? Epoch.Midnight(occurrence.Days.First) : occurrence.UtcStart;

    /// <summary>The start that an excluded or added time stands for.</summary>
    public long StartOf(EventTime listed) => series.StartOf(listed, Clock);

    public long WallOf(long start) => IsAllDay ? start : Clock.ToWall(start);

    /// <summary>The wall time that an excluded or added time stands for.</summary>
    public long WallOf(EventTime listed) => WallOf(StartOf(listed));

    /// <summary>The wall time of a rule's UNTIL, which may be written in UTC.</summary>
    public long WallOfUntil(RuleParts rule)
    {
        var until = rule.Until!.Value;
        var ticks = until.Ticks - Epoch.BclTicks;
        return until.Kind == DateTimeKind.Utc ? WallOf(ticks) : ticks;
    }

    /// <summary>Whether a clock change skips a wall time.</summary>
    public bool IsSkipped(long wall) => !IsAllDay && Clock.ToWall(Clock.ToUtc(wall)) != wall;

    /// <summary>The edit that starts the series' record at a wall time.</summary>
    public EventEdit StartingAt<T>(OriginalRecord<T> original, long wall)
    {
        if (IsAllDay)
            return original.StartingOn(Epoch.DayOf(wall));

        var utc = Clock.ToUtc(wall);
        var edit = original.StartingAt(utc);

        // Later occurrences take their time from the start, so a skipped one is kept as it is.
        if (IsSkipped(wall) && !edit.Start.IsInstant)
        {
            var offsetSeconds = (int)((wall - utc) / TimeSpan.TicksPerSecond);
            edit.Start = new EventTime(edit.Start.Form, wall, offsetSeconds, edit.Start.Zone);
        }
        return edit;
    }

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

    /// <summary>
    /// The wall time of the last step of a rule with UNTIL, or else of the start.
    /// </summary>
    public long LastStep(RuleParts rule)
    {
        // UNTIL may be a date, or in UTC, so the search goes past it. The series stops in time.
        var searchEnd = rule.Until!.Value.Ticks - Epoch.BclTicks + 2 * TimeSpan.TicksPerDay;
        var last = series.WallStart;
        series.VisitSteps(series.WallStart, searchEnd, Clock, (wall, _) => last = wall);
        return last;
    }

    /// <summary>The rule with an UNTIL that includes a wall time, and nothing after it.</summary>
    public RuleParts EndingAt(RuleParts rule, long wall) => EndingAt(rule, wall, IsAllDay);

    /// <summary>
    /// RFC 5545 wants a date for an all-day series, a wall-clock time for one with no zone of its
    /// own, and otherwise UTC.
    /// </summary>
    public RuleParts EndingAt(RuleParts rule, long wall, bool isAllDay)
    {
        var isUtc = !isAllDay && (series.Source.HasOwnZone || writtenStart.IsInstant);
        var ticks = (isUtc ? Clock.ToUtc(wall) : wall) + Epoch.BclTicks;
        var kind = isUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified;
        var until = new DateTime(ticks - ticks % UntilUnit(isAllDay), kind);
        return rule with { Until = until, UntilIsDate = isAllDay };
    }
}
