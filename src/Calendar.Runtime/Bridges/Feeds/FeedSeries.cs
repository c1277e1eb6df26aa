using Calendaring.Events.Index;
using Calendaring.Events.Repeats;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Bridges.Feeds;

/// <summary>
/// Something that repeats, in the terms of RRULE, RDATE and EXDATE. A start is UTC ticks; or, if
/// the series is all-day, the ticks of its date. It is safe to share between threads, so each
/// caller brings a clock of <see cref="Zone"/>.
/// </summary>
internal sealed class FeedSeries(Series series)
{
    /// <summary>The zone whose wall clock the rule steps on.</summary>
    public DateTimeZone Zone => series.Zone;

    /// <summary>The DTSTART: the first start, on that wall clock.</summary>
    public long WallStart => series.WallStart;

    /// <summary>The start of the first occurrence.</summary>
    public long FirstStart => IsAllDay ? series.WallStart : series.First.UtcStart;

    public bool IsAllDay => series.First.IsAllDay;

    /// <summary>False if it has only added dates.</summary>
    public bool HasRule => series.Source.Rule is not null;

    /// <summary>Whether its only rule ends before its start. Readers disagree about such a series.</summary>
    public bool EndsBeforeStart =>
        series.Source.Rule is { Others: [] } && series.EndsBefore(WallStart, FirstStart);

    /// <summary>The record's duration, if it has that and no end.</summary>
    public EventLength NominalLength => series.Source.NominalLength;

    /// <summary>The clock changes that the RRULE of a part of a VTIMEZONE makes.</summary>
    /// <param name="rule">The part's rule.</param>
    /// <param name="first">The first change, in UTC ticks.</param>
    /// <param name="clock">Fixed at the offset that is in force before each change.</param>
    public static FeedSeries OfClockChanges(RepeatRule rule, long first, ZoneClock clock)
    {
        var entry = Entry.Timed(position: 0, first, first, clock);
        var source = new SeriesSource(
            rule,
            Excluded: [],
            Added: [],
            NominalLength: default,
            HasOwnZone: true
        );
        return new FeedSeries(new Series(entry, clock.ToWall(first), clock, source));
    }

    /// <summary>
    /// Its rules as RFC 5545 wants them. If the series is all-day, they have no times of day and
    /// their UNTIL is a date. Otherwise their UNTIL is in UTC.
    /// </summary>
    public IEnumerable<RepeatRule> StandardRules(ZoneClock clock) =>
        series.Source.Rule is { } rule
            ? rule.Others.Prepend(rule).Select(each => Standard(each.Parts, clock))
            : [];

    /// <summary>The start that a time stands for.</summary>
    public long StartOf(EventTime time, ZoneClock clock) => series.StartOf(time, clock);

    /// <summary>The exclusive end of an occurrence, counted as its start is.</summary>
    public long EndOf(long start, ZoneClock clock) => series.EndOf(start, clock);

    /// <summary>The starts that the record adds to those of its rule.</summary>
    public IEnumerable<long> AddedStarts(ZoneClock clock) =>
        series.Source.Added.Select(time => series.StartOf(time, clock));

    /// <summary>The starts that the record excludes one by one.</summary>
    public IEnumerable<long> ExcludedStarts(ZoneClock clock) =>
        series.Source.Excluded.Where(NamesOneStart).Select(time => series.StartOf(time, clock));

    /// <summary>The days on which a timed series excludes every start.</summary>
    public IEnumerable<int> ExcludedDays() =>
        series.Source.Excluded.Where(time => !NamesOneStart(time)).Select(time => time.Day);

    /// <summary>
    /// The starts that the rule alone makes between two wall-clock times, both included.
    /// </summary>
    public List<long> RuleStarts(long wallFrom, long wallTo, ZoneClock clock)
    {
        var starts = new List<long>();
        series.VisitSteps(wallFrom, wallTo, clock, (_, start) => starts.Add(start));
        return starts;
    }

    private RepeatRule Standard(RuleParts parts, ZoneClock clock)
    {
        if (IsAllDay)
            parts = parts with { Hours = [], Minutes = [], Seconds = [] };
        if (parts.Until is { } until)
        {
            var standardUntil = StandardUntil(until, parts.UntilIsDate, clock);
            parts = parts with { Until = standardUntil, UntilIsDate = IsAllDay };
        }
        return new RepeatRule(parts);
    }

    private bool NamesOneStart(EventTime time) => IsAllDay || time.HasTimeOfDay;

    private DateTime StandardUntil(DateTime until, bool isDate, ZoneClock clock)
    {
        const long LastSecondOfDay = TimeSpan.TicksPerDay - TimeSpan.TicksPerSecond;
        var last = until.Ticks - Epoch.BclTicks + (isDate ? LastSecondOfDay : 0);

        var isUtc = until.Kind == DateTimeKind.Utc;
        if (IsAllDay && isUtc && series.Source.HasOwnZone)
            last = clock.ToWall(last);
        else if (!IsAllDay && !isUtc)
            last = clock.ToUtc(last);

        var ticks = Math.Clamp(last + Epoch.BclTicks, 0, DateTime.MaxValue.Ticks);
        return new DateTime(ticks, DateTimeKind.Utc);
    }
}
