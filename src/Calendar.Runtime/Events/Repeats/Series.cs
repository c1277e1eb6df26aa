using Calendaring.Events.Index;
using Calendaring.Recurrence.Expansion;
using Calendaring.Time;

namespace Calendaring.Events.Repeats;

/// <summary>
/// A record that repeats: its first occurrence, its rule and its exceptions. It is safe to share
/// between threads.
/// </summary>
internal sealed class Series
{
    private readonly EventLength nominalLength;
    private readonly StepCounter? counter;
    private readonly long untilWall = long.MaxValue;
    private readonly long untilUtc = long.MaxValue;
    private readonly HashSet<long>? excluded;
    private readonly HashSet<int>? excludedDays;

    /// <summary>
    /// Here and in <see cref="excluded"/>, a start is UTC ticks; or, if all-day, the ticks of its
    /// date.
    /// </summary>
    private readonly long[] added = [];

    /// <param name="first">The occurrence at the record's own start.</param>
    /// <param name="wallStart">That start on the series' clock.</param>
    /// <param name="clock">The series' clock.</param>
    /// <param name="source">What the record says.</param>
    public Series(in Entry first, long wallStart, ZoneClock clock, SeriesSource source)
    {
        (First, WallStart, Zone, Source, nominalLength) = (
            first with
            {
                IsRepeating = true,
            },
            wallStart,
            clock.Zone,
            source,
            source.NominalLength
        );
        if (source.Rule?.Parts is { } rule)
        {
            Steps = new(
                first.IsAllDay ? rule with { Hours = [], Minutes = [], Seconds = [] } : rule,
                wallStart
            );
            counter = rule.Count is { } count ? new(Steps, count, wallStart) : null;
            if (
                rule.Until is { } until
                && until.Ticks
                    - Epoch.BclTicks
                    + (rule.UntilIsDate ? TimeSpan.TicksPerDay : TimeSpan.TicksPerSecond)
                    - 1
                    is var last
            )
            {
                (untilWall, untilUtc) =
                    until.Kind != DateTimeKind.Utc ? (last, long.MaxValue)
                    : first.IsAllDay
                        ? (source.HasOwnZone ? clock.ToWall(last) : last, long.MaxValue)
                    : (Math.Min(Epoch.MaxTicks, last + TimeSpan.TicksPerDay), last);
            }
        }
        foreach (var time in source.Excluded)
            _ =
                time.HasTimeOfDay && !first.IsAllDay
                    ? (excluded ??= []).Add(StartOf(time, clock))
                    : (excludedDays ??= []).Add(time.Day);
        if (source.Added.Length > 0)
            added = [.. source.Added.Select(time => StartOf(time, clock)).Order()];
    }

    public Entry First { get; }

    public long WallStart { get; }

    public DateTimeZone Zone { get; }

    public SeriesSource Source { get; }

    /// <summary>Null if it has only added dates.</summary>
    public Steps? Steps { get; }

    /// <summary>Days that hold every occurrence, in any zone.</summary>
    public DayRange Reach =>
        new(
            Math.Min(First.Days.First, added.Length > 0 ? Epoch.DayOf(added[0]) - 1 : int.MaxValue),
            (int)
                Math.Min(
                    Epoch.MaxDay,
                    (long)
                        Math.Max(
                            LastStepDay,
                            added.Length > 0 ? Epoch.DayOf(added[^1]) : int.MinValue
                        )
                        + LongestDays
                        + 2
                )
        );

    private int LastStepDay =>
        Math.Max(
            First.Days.First,
            Steps is null ? int.MinValue : Epoch.DayOf(Math.Min(untilWall, Epoch.MaxTicks))
        );

    /// <summary>Months and years of a period differ in length.</summary>
    private int LongestDays => First.Days.Count + (nominalLength.DateParts is null ? 0 : 4);

    /// <summary>The start that an excluded or added time stands for.</summary>
    public long StartOf(in EventTime time, ZoneClock clock) =>
        First.IsAllDay ? time.Day * TimeSpan.TicksPerDay
        : time.IsInstant ? time.UtcTicks
        : clock.ToUtc(time.HasTimeOfDay ? time.Ticks : time.Ticks + Epoch.TickOfDay(WallStart));

    /// <summary>Whether COUNT or UNTIL ends the rule before a start.</summary>
    public bool EndsBefore(long wall, long start) =>
        untilWall < wall || untilUtc < start || counter?.LastBy(Epoch.DayOf(wall)) < wall;

    /// <summary>
    /// Visits the rule's steps between two wall-clock times that COUNT and UNTIL leave, as
    /// wall-clock ticks and as a start.
    /// </summary>
    public void VisitSteps(long wallFrom, long wallTo, ZoneClock clock, Action<long, long> visitor)
    {
        var fraction = Epoch.TickOfDay(WallStart) % TimeSpan.TicksPerSecond;
        wallTo = Math.Min(Math.Min(wallTo, untilWall), Epoch.MaxTicks);
        if (wallFrom <= wallTo && counter is not null)
            wallTo = Math.Min(wallTo, counter.LastBy(Epoch.DayOf(wallTo)));
        if (wallFrom > wallTo)
            return;
        Steps?.Visit(new(Epoch.DayOf(Epoch.Clamp(wallFrom)), Epoch.DayOf(wallTo)), (day, seconds) =>
        {
            foreach (var second in seconds)
            {
                var wall = day * TimeSpan.TicksPerDay + second * TimeSpan.TicksPerSecond + fraction;
                if (
                    wall >= wallFrom
                    && wall <= wallTo
                    && (First.IsAllDay ? wall : clock.ToUtc(wall)) is var start
                    && start <= untilUtc
                )
                    visitor(wall, start);
            }
            return true;
        });
    }

    /// <summary>Visits the occurrences that touch the days, each once, by start.</summary>
    public void Visit(DayRange days, Expansion expansion, EntryVisitor visitor)
    {
        var (calendar, clock) = (expansion.CalendarClock, expansion.ClockFor(Zone));
        var (from, to) = First.IsAllDay
            ? (
                ((long)days.First - LongestDays + 1) * TimeSpan.TicksPerDay,
                days.Last * TimeSpan.TicksPerDay
            )
            : (
                calendar.StartOfDay(days.First)
                    - (First.UtcEnd - First.UtcStart)
                    - (LongestDays - First.Days.Count) * TimeSpan.TicksPerDay,
                calendar.StartOfDay(days.Last + 1)
            );
        from = Math.Max(from, Epoch.MinTicks);

        var starts = expansion.Starts;
        starts.Clear();
        void Add(long start)
        {
            if (
                start >= from
                && start <= to
                && excluded?.Contains(start) != true
                && excludedDays?.Contains(Epoch.DayOf(First.IsAllDay ? start : clock.ToWall(start)))
                    != true
            )
                expansion.Add(start);
        }

        // Near a clock change, either offset may be the one that brings a step into the window.
        long Wall(long utc, int side) =>
            First.IsAllDay
                ? utc
                : utc
                    + side
                        * TimeSpan.TicksPerSecond
                        * Math.Max(
                            side * clock.OffsetSecondsAt(utc - TimeSpan.TicksPerDay),
                            side * clock.OffsetSecondsAt(utc + TimeSpan.TicksPerDay)
                        );
        Add(First.IsAllDay ? WallStart : First.UtcStart);
        VisitSteps(Wall(from, -1), Wall(to, 1), clock, (_, start) => Add(start));
        for (
            var i = added.AsSpan().BinarySearch(from - 1) is var at && at < 0 ? ~at : at;
            i < added.Length && added[i] <= to;
            i++
        )
            Add(added[i]);

        starts.Sort();
        for (var i = 0; i < starts.Count; i++)
        {
            if (
                (i == 0 || starts[i] != starts[i - 1])
                && At(starts[i], calendar, clock) is var entry
                && entry.Days.Touches(days)
            )
            {
                expansion.Count();
                visitor(entry);
            }
        }
    }

    /// <summary>
    /// As RFC 5545 has it, every occurrence has the first one's elapsed length, unless that is a
    /// period of days or months.
    /// </summary>
    private Entry At(long start, ZoneClock calendar, ZoneClock clock)
    {
        var end = nominalLength.DateParts is null
            ? start
                + (
                    First.IsAllDay
                        ? First.Days.Count * TimeSpan.TicksPerDay
                        : First.UtcEnd - First.UtcStart
                )
            : nominalLength.Ticks
                + (
                    First.IsAllDay
                        ? nominalLength.AddDateParts(start)
                        : clock.ToUtc(nominalLength.AddDateParts(clock.ToWall(start)))
                );
        var entry = First.IsAllDay
            ? Entry.AllDay(
                First.Position,
                new(Epoch.DayOf(start), Epoch.DayOf(Math.Clamp(end - 1, start, Epoch.MaxTicks))),
                calendar
            )
            : Entry.Timed(First.Position, start, Math.Min(end, Epoch.MaxTicks), calendar);
        return entry with { IsRepeating = true };
    }
}
