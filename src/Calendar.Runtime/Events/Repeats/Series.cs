using Calendaring.Events.Index;
using Calendaring.Recurrence.Expansion;
using Calendaring.Time;

namespace Calendaring.Events.Repeats;

/// <summary>
/// A record that repeats: its first occurrence, its rule and its exceptions. It is safe to share
/// between threads.
/// </summary>
/// <remarks>
/// The rule makes <em>steps</em>, in wall-clock ticks of the series' zone. An occurrence is known
/// by its <em>start</em>: UTC ticks, or the ticks of its date if the series is all-day.
/// </remarks>
internal sealed class Series
{
    /// <summary>
    /// A period of months or years lasts up to this many days more than it first did.
    /// </summary>
    private const int PeriodSlackDays = 4;

    /// <summary>No two zones disagree about the date by more than this.</summary>
    private const int ZoneSlackDays = 2;

    private readonly RuleEnd ruleEnd = RuleEnd.Never;
    private readonly SeriesExceptions exceptions;

    /// <summary>One for each further rule. Only their steps count.</summary>
    private readonly Series[] others = [];

    /// <param name="first">The occurrence at the record's own start.</param>
    /// <param name="wallStart">That start on the series' clock.</param>
    /// <param name="clock">The series' clock.</param>
    /// <param name="source">What the record says.</param>
    public Series(in Entry first, long wallStart, ZoneClock clock, SeriesSource source)
    {
        First = first with { IsRepeating = true };
        WallStart = wallStart;
        Zone = clock.Zone;
        Source = source;

        if (source.Rule?.Parts is { } rule)
        {
            if (first.IsAllDay)
                rule = rule with { Hours = [], Minutes = [], Seconds = [] };

            Steps = new Steps(rule, wallStart);
            ruleEnd = RuleEnd.Of(rule, Steps, Origin, clock, source.HasOwnZone);
        }

        if (source.Rule is { Others.Length: > 0 } several)
            others = OfEach(several.Others, clock);

        exceptions = new SeriesExceptions(source, Origin, clock);
    }

    /// <summary>The occurrence at the record's own start, even if that is excluded.</summary>
    public Entry First { get; }

    /// <summary>The record's own start, in wall-clock ticks of <see cref="Zone"/>.</summary>
    public long WallStart { get; }

    /// <summary>The zone whose wall clock the rule steps on.</summary>
    public DateTimeZone Zone { get; }

    public SeriesSource Source { get; }

    /// <summary>Null if it has only added dates.</summary>
    public Steps? Steps { get; }

    /// <summary>Days that hold every occurrence, in any zone.</summary>
    public DayRange Reach
    {
        get
        {
            var firstDay = First.Days.First;
            var lastStartDay = firstDay;
            if (Steps is not null)
                lastStartDay = Math.Max(lastStartDay, ruleEnd.UntilDay);
            foreach (var other in others)
                lastStartDay = Math.Max(lastStartDay, other.ruleEnd.UntilDay);

            if (exceptions.Added is [var earliest, ..] added)
            {
                // West of Greenwich, a start may be on the day before its UTC date.
                firstDay = Math.Min(firstDay, Epoch.DayOf(earliest) - 1);
                lastStartDay = Math.Max(lastStartDay, Epoch.DayOf(added[^1]));
            }

            var lastDay = (long)lastStartDay + LongestDays + ZoneSlackDays;
            return new DayRange(firstDay, (int)Math.Min(lastDay, Epoch.MaxDay));
        }
    }

    private SeriesOrigin Origin => new(WallStart, First.IsAllDay);

    /// <summary>Whether its length is a period of days or months, not an elapsed time.</summary>
    private bool HasNominalLength => Source.NominalLength.DateParts is not null;

    private int SlackDays => HasNominalLength ? PeriodSlackDays : 0;

    private int LongestDays => First.Days.Count + SlackDays;

    /// <summary>The start that an excluded or added time stands for.</summary>
    public long StartOf(in EventTime time, ZoneClock clock) => Origin.StartOf(time, clock);

    /// <summary>Whether COUNT or UNTIL ends the rule before a start.</summary>
    /// <param name="wall">That start in wall-clock ticks.</param>
    /// <param name="start">The start.</param>
    public bool EndsBefore(long wall, long start) => ruleEnd.IsBefore(wall, start);

    /// <summary>Visits the rule's steps that COUNT and UNTIL leave, excluded or not.</summary>
    /// <param name="wallFrom">The earliest step to visit, in wall-clock ticks.</param>
    /// <param name="wallTo">The latest step to visit, in wall-clock ticks.</param>
    /// <param name="clock">The series' clock.</param>
    /// <param name="visitor">Gets each step in wall-clock ticks, and then as a start.</param>
    public void VisitSteps(long wallFrom, long wallTo, ZoneClock clock, Action<long, long> visitor)
    {
        foreach (var other in others)
            other.VisitSteps(wallFrom, wallTo, clock, visitor);

        wallTo = ruleEnd.CutShort(wallFrom, wallTo);
        if (Steps is null || wallFrom > wallTo)
            return;

        // Steps are whole seconds, but occurrences keep the first one's fraction of a second.
        var fraction = Epoch.TickOfDay(WallStart) % TimeSpan.TicksPerSecond;
        var days = new DayRange(Epoch.DayOf(Epoch.Clamp(wallFrom)), Epoch.DayOf(wallTo));
        Steps.Visit(days, VisitDay);

        bool VisitDay(int day, ReadOnlySpan<int> seconds)
        {
            foreach (var second in seconds)
            {
                var wall = Epoch.TicksAt(day, second) + fraction;
                if (wall < wallFrom || wall > wallTo)
                    continue;

                var start = Origin.ToStart(wall, clock);
                if (start <= ruleEnd.UntilUtc)
                    visitor(wall, start);
            }

            return true;
        }
    }

    /// <summary>Visits the occurrences that touch the days, each once, by start.</summary>
    public void Visit(DayRange days, Expansion expansion, EntryVisitor visitor)
    {
        var calendarClock = expansion.CalendarClock;
        var clock = expansion.ClockFor(Zone);
        CollectStarts(StartsThatMayTouch(days, calendarClock), clock, expansion);

        var starts = expansion.Starts;
        starts.Sort();
        for (var i = 0; i < starts.Count; i++)
        {
            var isDuplicate = i > 0 && starts[i] == starts[i - 1];
            if (isDuplicate)
                continue;

            var entry = OccurrenceAt(starts[i], clock, calendarClock);
            if (!entry.Days.Touches(days))
                continue;

            expansion.CountOccurrence();
            visitor(entry);
        }
    }

    private Series[] OfEach(RepeatRule[] rules, ZoneClock clock) =>
        Array.ConvertAll(rules, rule => new Series(
            First,
            WallStart,
            clock,
            Source with
            {
                Rule = rule,
                Excluded = [],
                Added = [],
            }
        ));

    /// <summary>An occurrence may start before the days and last into them.</summary>
    private StartRange StartsThatMayTouch(DayRange days, ZoneClock calendarClock)
    {
        long earliest;
        long latest;
        if (First.IsAllDay)
        {
            earliest = Epoch.Midnight((long)days.First - LongestDays + 1);
            latest = Epoch.Midnight(days.Last);
        }
        else
        {
            var longestTicks = First.ElapsedTicks + SlackDays * TimeSpan.TicksPerDay;
            earliest = calendarClock.StartOfDay(days.First) - longestTicks;
            latest = calendarClock.StartOfDay(days.Last + 1);
        }

        return new StartRange(Math.Max(earliest, Epoch.MinTicks), latest);
    }

    /// <summary>Fills the expansion's list with the starts in a range, unsorted.</summary>
    private void CollectStarts(StartRange range, ZoneClock clock, Expansion expansion)
    {
        expansion.Starts.Clear();
        Collect(First.IsAllDay ? WallStart : First.UtcStart);

        var wallFrom = Origin.EarliestWall(range.Earliest, clock);
        var wallTo = Origin.LatestWall(range.Latest, clock);
        VisitSteps(wallFrom, wallTo, clock, (_, start) => Collect(start));

        foreach (var start in exceptions.AddedWithin(range))
            Collect(start);

        void Collect(long start)
        {
            if (range.Contains(start) && !exceptions.Excludes(start, Origin, clock))
                expansion.AddStart(start);
        }
    }

    private Entry OccurrenceAt(long start, ZoneClock clock, ZoneClock calendarClock)
    {
        var end = EndOf(start, clock);
        var entry = First.IsAllDay
            ? Entry.AllDay(First.Position, DatesBetween(start, end), calendarClock)
            : Entry.Timed(First.Position, start, Math.Min(end, Epoch.MaxTicks), calendarClock);
        return entry with { IsRepeating = true };
    }

    /// <summary>
    /// The exclusive end, counted as the start is. As RFC 5545 has it, every occurrence has the
    /// first one's elapsed length, unless that is a period of days or months.
    /// </summary>
    public long EndOf(long start, ZoneClock clock)
    {
        if (HasNominalLength)
        {
            var length = Source.NominalLength;
            var wallEnd = length.AddDateParts(Origin.ToWall(start, clock));
            return Origin.ToStart(wallEnd, clock) + length.Ticks;
        }

        var ticks = First.IsAllDay ? First.Days.Count * TimeSpan.TicksPerDay : First.ElapsedTicks;
        return start + ticks;
    }

    /// <summary>The dates of an all-day occurrence, which has at least one.</summary>
    private static DayRange DatesBetween(long start, long end)
    {
        var lastTick = Math.Clamp(end - 1, start, Epoch.MaxTicks);
        return new DayRange(Epoch.DayOf(start), Epoch.DayOf(lastTick));
    }
}
