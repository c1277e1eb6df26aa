using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Events.Repeats;
using Calendaring.Recurrence.Expansion;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>Works out what an edit does to a series' rule and exceptions.</summary>
internal sealed class SeriesEditor<T>(RecordSet<T> records, RecordEditor<T> record, Series series)
{
    private readonly ZoneClock clock = new(series.Zone);

    private bool IsAllDay => series.First.IsAllDay;

    private SeriesSource Source => series.Source;

    /// <summary>
    /// Adds to a move of the start what the rule, its end and the exceptions need to move with it.
    /// </summary>
    public void Follow(EventEdit move)
    {
        var newStart = IsAllDay
            ? move.Start.Day * TimeSpan.TicksPerDay
            : clock.ToWall(move.Start.UtcTicks);
        var by = newStart - series.WallStart;
        if (by == 0)
            return;
        var rule = Source.Rule is { } old
            ? RuleShift.Move(old.Parts, series.WallStart, newStart)
            : null;

        // The third Thursday and the third Friday are not always a day apart, so a step goes to the
        // new rule's nearest.
        long Step(long wall)
        {
            var (guess, nearest) = (wall + by, (long?)null);
            if (rule is { Frequency: >= Frequency.Monthly } && wall != series.WallStart)
            {
                new Steps(rule, newStart).Visit(
                    DayRange.From(Epoch.DayOf(guess) - 7, 15),
                    (day, _) =>
                    {
                        var candidate = day * TimeSpan.TicksPerDay + Epoch.TickOfDay(guess);
                        nearest =
                            nearest is { } best
                            && Math.Abs(best - guess) <= Math.Abs(candidate - guess)
                                ? best
                                : candidate;
                        return true;
                    }
                );
            }
            return nearest ?? guess;
        }

        EventTime Moved(EventTime time, Func<long, long> map) =>
            map(WallOf(series.StartOf(time, clock))) is var wall && (IsAllDay || !time.HasTimeOfDay)
                ? time.OnDay(Epoch.DayOf(wall))
                : time.At(clock.ToUtc(wall), clock);
        var addedStarts = Source.Added.Select(time => series.StartOf(time, clock)).ToHashSet();
        move.AddedDates =
            Source.Added.Length == 0
                ? null
                : [.. Source.Added.Select(time => Moved(time, wall => wall + by))];
        move.ExcludedDates =
            Source.Excluded.Length == 0
                ? null
                :
                [
                    .. Source.Excluded.Select(time =>
                        Moved(
                            time,
                            addedStarts.Contains(series.StartOf(time, clock))
                                ? wall => wall + by
                                : Step
                        )
                    ),
                ];
        if (rule is null)
            return;
        if (rule.Until is { Year: < 9000 } until)
            rule =
                rule.Frequency >= Frequency.Monthly && LastStep(until) is { } last
                    ? EndingAt(rule, Step(last))
                    : rule with
                    {
                        Until = ShiftedUntil(rule, by, newStart),
                    };
        if (new RepeatRule(rule) is var moved && moved != Source.Rule)
            move.SetRepeat(moved);
    }

    public T Skip(in Entry occurrence)
    {
        var start = StartOf(occurrence);
        var edit = new EventEdit
        {
            ExcludedDates = [.. Source.Excluded, record.StartAt(occurrence)],
        };
        var skipped = record.Copy(edit);

        // A list of dates can only leave out whole days.
        var days = new DayRange(occurrence.Days.First - 1, occurrence.Days.First + 1);
        return Starts(skipped, days)
            .SetEquals(Starts(record.Item, days).Where(other => other != start))
            ? skipped
            : throw record.Refuse(
                EventRole.ExcludedDates,
                "holds dates, and would leave out the day's other occurrences too. Make it a list of the start's type"
            );
    }

    /// <summary>A record for this occurrence alone.</summary>
    public T Single(in Entry occurrence)
    {
        var edit = record.PlaceAt(occurrence);
        edit.SetRepeat(null);
        (edit.ExcludedDates, edit.AddedDates) = (
            Source.Excluded.Length > 0 ? [] : null,
            Source.Added.Length > 0 ? [] : null
        );
        return record.Copy(edit);
    }

    public bool IsFirst(in Entry occurrence) => StartOf(occurrence) <= StartOf(series.First);

    /// <summary>The series with only the occurrences before this one.</summary>
    public T Before(in Entry occurrence)
    {
        if (IsFirst(occurrence))
            throw new CalendarEditException(
                "A series cannot end before its start. Delete the record instead."
            );
        var start = StartOf(occurrence);
        var edit = new EventEdit();
        KeepExceptions(edit, other => other < start);

        // An added date may come after the rule's own end, which then stays.
        var step = StepAt(start);
        if (
            Source.Rule?.Parts is { } rule
            && (step is not null || !series.EndsBefore(WallOf(start), start))
        )
            edit.SetRepeat(
                new(
                    EndingAt(
                        rule with
                        {
                            Count = null,
                        },
                        (step ?? WallOf(start))
                            - (IsAllDay ? TimeSpan.TicksPerDay : TimeSpan.TicksPerSecond)
                    )
                )
            );
        return record.Copy(edit);
    }

    /// <summary>A series of this occurrence and those after it.</summary>
    public T From(in Entry occurrence)
    {
        var start = StartOf(occurrence);
        var edit = record.PlaceAt(occurrence);
        KeepExceptions(edit, other => other > start);
        if (Source.Rule?.Parts is not { } rule)
            return record.Copy(edit);

        if (StepAt(start) is not { } found)
            throw new CalendarEditException(
                "This date was added by hand, so a new series cannot start from it. Edit it alone, or start from a date that the rule gives."
            );
        if (!IsAllDay && !edit.Start.IsInstant)
            edit.Start = new(
                edit.Start.Form,
                found,
                (int)((found - start) / TimeSpan.TicksPerSecond),
                edit.Start.Zone
            );
        if (rule.Count is { } count)
        {
            var (day, earlier) = (Epoch.DayOf(found), 1L);
            series.VisitSteps(day * TimeSpan.TicksPerDay, found - 1, clock, (_, _) => earlier++);
            edit.SetRepeat(
                new(
                    rule with
                    {
                        Count = (int)(
                            count
                            - earlier
                            - StepCounter.Count(series.Steps!, new(series.Steps!.StartDay, day - 1))
                        ),
                    }
                )
            );
        }
        return record.Copy(edit);
    }

    /// <summary>
    /// Where the series' own start goes if one of its occurrences moves from one instant to
    /// another.
    /// </summary>
    public long FirstMovedLike(long occurrenceUtc, long movedUtc) =>
        clock.ToUtc(
            clock.ToWall(series.First.UtcStart)
                + clock.ToWall(movedUtc)
                - clock.ToWall(occurrenceUtc)
        );

    private long StartOf(in Entry occurrence) =>
        IsAllDay ? occurrence.Days.First * TimeSpan.TicksPerDay : occurrence.UtcStart;

    private long WallOf(long start) => IsAllDay ? start : clock.ToWall(start);

    private HashSet<long> Starts(T item, DayRange days) =>
        [
            .. records
                .WithItems([item])
                .Touching(days)
                .Select(occurrence => StartOf(occurrence.Entry)),
        ];

    private void KeepExceptions(EventEdit edit, Func<long, bool> keep)
    {
        EventTime[]? Kept(EventTime[] times) =>
            Array.FindAll(times, time => keep(series.StartOf(time, clock))) is var kept
            && kept.Length < times.Length
                ? kept
                : null;
        (edit.ExcludedDates, edit.AddedDates) = (Kept(Source.Excluded), Kept(Source.Added));
    }

    /// <summary>
    /// The wall-clock time of the rule's step at a start, which differs from the start's own in a
    /// skipped hour; null if it has none.
    /// </summary>
    private long? StepAt(long start)
    {
        long? step = null;
        series.VisitSteps(
            WallOf(start) - TimeSpan.TicksPerDay,
            WallOf(start),
            clock,
            (wall, other) => step ??= other == start ? wall : null
        );
        return step;
    }

    private long? LastStep(DateTime until)
    {
        long? last = null;
        series.VisitSteps(
            series.WallStart,
            until.Ticks - Epoch.BclTicks + 2 * TimeSpan.TicksPerDay,
            clock,
            (wall, _) => last = wall
        );
        return last;
    }

    /// <summary>
    /// RFC 5545 wants a date for an all-day series, a wall-clock time for one with no zone of its
    /// own, and otherwise UTC.
    /// </summary>
    private RuleParts EndingAt(RuleParts rule, long wall)
    {
        var isUtc = !IsAllDay && (Source.HasOwnZone || record.StartsAtInstant);
        var ticks = (isUtc ? clock.ToUtc(wall) : wall) + Epoch.BclTicks;
        return rule with
        {
            Until = new(
                ticks - ticks % (IsAllDay ? TimeSpan.TicksPerDay : TimeSpan.TicksPerSecond),
                isUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified
            ),
            UntilIsDate = IsAllDay,
        };
    }

    private DateTime ShiftedUntil(RuleParts rule, long by, long newStart) =>
        rule.Until!.Value switch
        {
            var until when rule.UntilIsDate || IsAllDay => until.AddDays(
                Epoch.DayOf(newStart) - Epoch.DayOf(series.WallStart)
            ),
            { Kind: DateTimeKind.Utc } until => new(
                clock.ToUtc(clock.ToWall(until.Ticks - Epoch.BclTicks) + by) + Epoch.BclTicks,
                DateTimeKind.Utc
            ),
            var until => until.AddTicks(by),
        };
}
