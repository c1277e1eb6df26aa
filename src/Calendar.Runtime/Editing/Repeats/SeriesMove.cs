using Calendaring.Events.Index;
using Calendaring.Events.Repeats;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Repeats;

/// <summary>
/// Moves a whole series by one of its occurrences. Its start, its rule, its end and its exceptions
/// all follow.
/// </summary>
internal sealed class SeriesMove<T>
{
    private readonly Series series;
    private readonly SeriesTimes times;
    private readonly MovedRule moved;

    private SeriesMove(OriginalRecord<T> original, in Entry occurrence, in Entry target)
    {
        series = original.Series!;
        times = new SeriesTimes(series, original.Start);

        var start = times.StartOf(occurrence);
        var isFirst = start == times.StartOf(series.First);
        var step = isFirst ? series.WallStart : times.StepAt(start);
        var shift = times.WallOf(times.StartOf(target)) - (step ?? times.WallOf(start));

        // An added date is no step, so the rule goes by what happens to the start.
        moved = Source.Rule is null
            ? new MovedRule(Rule: null, shift)
            : new RuleShift(series, original.Records.Settings).Move(
                step ?? series.WallStart,
                shift
            );
    }

    private SeriesSource Source => series.Source;

    private long NewWallStart => moved.MoveStep(series.WallStart);

    /// <summary>The edit that brings the occurrence to the target's start.</summary>
    /// <exception cref="CalendarEditException">No rule can follow.</exception>
    public static EventEdit Plan(OriginalRecord<T> original, in Entry occurrence, in Entry target)
    {
        var move = new SeriesMove<T>(original, occurrence, target);
        var edit = move.times.StartingAt(original, move.NewWallStart);
        move.MoveExceptions(edit);
        move.MoveRule(edit);
        return edit;
    }

    private void MoveExceptions(EventEdit edit)
    {
        if (Source.Added.Length > 0)
            edit.AddedDates = Array.ConvertAll(Source.Added, MoveAdded);
        if (Source.Excluded.Length > 0)
            edit.ExcludedDates = [.. MoveExcluded()];
    }

    private EventTime MoveAdded(EventTime time) => Rewrite(time, times.WallOf(time) + moved.Shift);

    /// <summary>An excluded date goes with what it excludes: an added date, or a step.</summary>
    private IEnumerable<EventTime> MoveExcluded()
    {
        var addedStarts = Source.Added.Select(time => times.StartOf(time)).ToHashSet();
        foreach (var time in Source.Excluded)
        {
            var start = times.StartOf(time);
            var wall = times.StepAt(start) ?? times.WallOf(start);

            // One that left out nothing is dropped if it would now leave out something.
            if (addedStarts.Contains(start))
                yield return MoveAdded(time);
            else if (!moved.BecomesStep(wall))
                yield return Rewrite(time, moved.MoveStep(wall));
        }
    }

    private void MoveRule(EventEdit edit)
    {
        if (moved.Rule is null)
            return;

        var parts = MoveUntil(moved.Rule);
        var rule = new RepeatRule(edit.Start.IsInstant ? KeepSkippedTime(parts) : parts);
        if (rule != Source.Rule)
            edit.SetRepeat(rule);
    }

    /// <summary>
    /// A rule takes its time from the start. If the clocks skip that time on the first day, an
    /// instant cannot say it, and so the rule must.
    /// </summary>
    private RuleParts KeepSkippedTime(RuleParts rule)
    {
        if (!times.IsSkipped(NewWallStart) || rule.Frequency < Frequency.Daily)
            return rule;

        var time = Epoch.ToDateTime(NewWallStart);
        return rule with
        {
            Hours = rule.Hours.Length > 0 ? rule.Hours : [time.Hour],
            Minutes = rule.Minutes.Length > 0 ? rule.Minutes : [time.Minute],
        };
    }

    private RuleParts MoveUntil(RuleParts rule)
    {
        if (!SeriesTimes.HasNearUntil(rule))
            return rule;

        // Where steps do not all go equally far, the series ends with its last one.
        if (moved.Pairs is not null || rule.Frequency >= Frequency.Monthly)
            return times.EndingAt(rule, moved.MoveStep(times.LastStep(rule)));

        return rule with
        {
            Until = ShiftUntil(rule.Until!.Value, rule.UntilIsDate),
        };
    }

    private DateTime ShiftUntil(DateTime until, bool isDate)
    {
        if (isDate || times.IsAllDay)
            return until.AddDays(Epoch.DayOf(NewWallStart) - Epoch.DayOf(series.WallStart));
        if (until.Kind != DateTimeKind.Utc)
            return until.AddTicks(moved.Shift);

        var wall = times.Clock.ToWall(until.Ticks - Epoch.BclTicks) + moved.Shift;
        return new DateTime(times.Clock.ToUtc(wall) + Epoch.BclTicks, DateTimeKind.Utc);
    }

    /// <summary>A wall time, in the form that a listed time has.</summary>
    private EventTime Rewrite(EventTime listed, long wall) =>
        times.IsAllDay || !listed.HasTimeOfDay
            ? listed.OnDay(Epoch.DayOf(wall))
            : listed.At(times.Clock.ToUtc(wall), times.Clock);
}
