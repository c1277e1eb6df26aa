using Calendaring.Events.Repeats;
using Calendaring.Recurrence.Expansion;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>Takes a series' rule, its end and its exceptions along when its start moves.</summary>
internal sealed class SeriesMove
{
    /// <summary>An UNTIL from this year on means "for ever", and stays.</summary>
    private const int FarFutureYear = 9000;

    /// <summary>How far from its plain shift a monthly step is looked for.</summary>
    private const int SearchDays = 7;

    private readonly SeriesTimes times;
    private readonly long oldWallStart;
    private readonly long newWallStart;
    private readonly RuleParts? newRule;

    private SeriesMove(SeriesTimes times, long newWallStart)
    {
        this.times = times;
        this.newWallStart = newWallStart;
        oldWallStart = times.Series.WallStart;
        if (Source.Rule is { } rule)
            newRule = RuleShift.Move(rule.Parts, oldWallStart, newWallStart);
    }

    private SeriesSource Source => times.Series.Source;

    /// <summary>How far the start moves on the series' wall clock.</summary>
    private long Shift => newWallStart - oldWallStart;

    /// <summary>Adds to an edit of the start all that has to move with it.</summary>
    public static void Complete(EventEdit edit, SeriesTimes times)
    {
        var newWallStart = times.IsAllDay
            ? edit.Start.Day * TimeSpan.TicksPerDay
            : times.Clock.ToWall(edit.Start.UtcTicks);
        if (newWallStart == times.Series.WallStart)
            return;

        var move = new SeriesMove(times, newWallStart);
        move.MoveExceptions(edit);
        move.MoveRule(edit);
    }

    private void MoveExceptions(EventEdit edit)
    {
        if (Source.Added.Length > 0)
            edit.AddedDates = Array.ConvertAll(Source.Added, MoveAdded);

        // An excluded date goes with what it excludes: an added date, or a step of the rule.
        var addedStarts = Source.Added.Select(time => times.StartOf(time)).ToHashSet();
        if (Source.Excluded.Length > 0)
            edit.ExcludedDates = Array.ConvertAll(Source.Excluded, MoveExcluded);

        EventTime MoveAdded(EventTime time) => Rewrite(time, WallOf(time) + Shift);

        EventTime MoveExcluded(EventTime time) =>
            addedStarts.Contains(times.StartOf(time))
                ? MoveAdded(time)
                : Rewrite(time, MoveStep(WallOf(time)));
    }

    private void MoveRule(EventEdit edit)
    {
        if (newRule is null)
            return;

        var moved = new RepeatRule(MoveUntil(newRule));
        if (moved != Source.Rule)
            edit.SetRepeat(moved);
    }

    private RuleParts MoveUntil(RuleParts rule)
    {
        if (rule.Until is not { Year: < FarFutureYear } until)
            return rule;

        if (rule.Frequency >= Frequency.Monthly && times.LastStep(until) is { } last)
            return times.EndingAt(rule, MoveStep(last));

        return rule with
        {
            Until = ShiftUntil(until, rule.UntilIsDate),
        };
    }

    private DateTime ShiftUntil(DateTime until, bool isDate)
    {
        if (isDate || times.IsAllDay)
            return until.AddDays(Epoch.DayOf(newWallStart) - Epoch.DayOf(oldWallStart));
        if (until.Kind != DateTimeKind.Utc)
            return until.AddTicks(Shift);

        var wall = times.Clock.ToWall(until.Ticks - Epoch.BclTicks);
        return new DateTime(times.Clock.ToUtc(wall + Shift) + Epoch.BclTicks, DateTimeKind.Utc);
    }

    /// <summary>
    /// Where a step of the old rule goes. The third Thursday and the third Friday are not always
    /// a day apart, so a monthly or yearly step goes to the nearest of the new rule.
    /// </summary>
    private long MoveStep(long wall)
    {
        var shifted = wall + Shift;
        if (newRule is not { Frequency: >= Frequency.Monthly } || wall == oldWallStart)
            return shifted;

        var shiftedDay = Epoch.DayOf(shifted);
        var nearby = new DayRange(shiftedDay - SearchDays, shiftedDay + SearchDays);
        var stepDays = new List<int>();
        new Steps(newRule, newWallStart).Visit(nearby, Collect);
        if (stepDays.Count == 0)
            return shifted;

        var nearestDay = stepDays.MinBy(day => Math.Abs(day - shiftedDay));
        return nearestDay * TimeSpan.TicksPerDay + Epoch.TickOfDay(shifted);

        bool Collect(int day, ReadOnlySpan<int> seconds)
        {
            stepDays.Add(day);
            return true;
        }
    }

    private long WallOf(EventTime listed) => times.WallOf(times.StartOf(listed));

    /// <summary>A wall time, in the form that a listed time has.</summary>
    private EventTime Rewrite(EventTime listed, long wall) =>
        times.IsAllDay || !listed.HasTimeOfDay
            ? listed.OnDay(Epoch.DayOf(wall))
            : listed.At(times.Clock.ToUtc(wall), times.Clock);
}
