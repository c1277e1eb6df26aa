using Calendaring.Editing.Repeats;
using Calendaring.Events.Repeats;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Forms;

/// <summary>
/// Takes a series' exceptions and its end along when an application's own form changes its start.
/// Otherwise deleted occurrences would come back. What the form itself changed stays as it is.
/// </summary>
internal sealed class DraftSeries<T>
{
    private readonly OriginalRecord<T> draft;
    private readonly SeriesTimes before;
    private readonly SeriesTimes after;

    private DraftSeries(OriginalRecord<T> stored, OriginalRecord<T> draft)
    {
        this.draft = draft;
        before = new SeriesTimes(stored.Series!, stored.Start);
        after = new SeriesTimes(draft.Series!, draft.Start);
    }

    private SeriesSource Stored => before.Series.Source;

    private SeriesSource Drafted => after.Series.Source;

    private long WholeShift => after.Series.WallStart - before.Series.WallStart;

    private long TimeOfDayShift =>
        Epoch.TickOfDay(after.Series.WallStart) - Epoch.TickOfDay(before.Series.WallStart);

    /// <summary>The record to store for a draft.</summary>
    public static T Complete(OriginalRecord<T> stored, OriginalRecord<T> draft)
    {
        var staysSeries = stored.Series is not null && draft.Series is not null;
        if (!staysSeries || stored.Entry.UtcStart == draft.Entry.UtcStart)
            return draft.Item;

        var edit = new DraftSeries<T>(stored, draft).Follow();
        return new RecordWriter<T>(draft).Copy(edit);
    }

    private EventEdit Follow()
    {
        var edit = new EventEdit { IsAllDay = after.IsAllDay };
        if (IsUntouched(Stored.Added, Drafted.Added))
            edit.AddedDates = Array.ConvertAll(Stored.Added, MoveAdded);
        if (IsUntouched(Stored.Excluded, Drafted.Excluded))
            edit.ExcludedDates = Array.ConvertAll(Stored.Excluded, MoveExcluded);
        if (Drafted.Rule?.Parts is { } rule && UntilFollows(rule))
            edit.SetRepeat(new RepeatRule(MoveUntil(rule)));
        return edit;
    }

    private bool IsUntouched(EventTime[] stored, EventTime[] drafted) =>
        stored.Length > 0
        && stored.Select(before.WallOf).SequenceEqual(drafted.Select(before.WallOf));

    private EventTime MoveAdded(EventTime listed) => Listed(before.WallOf(listed) + TimeOfDayShift);

    /// <summary>
    /// A day off stays on its date if the series still falls on it, and else goes with the start.
    /// </summary>
    private EventTime MoveExcluded(EventTime listed)
    {
        var wall = before.WallOf(listed);
        long[] candidates = [wall, wall + TimeOfDayShift, wall + WholeShift];
        return Listed(candidates.FirstOrDefault(IsNewStep, wall + TimeOfDayShift));
    }

    private bool IsNewStep(long wall) =>
        after.StepAt(after.IsAllDay ? wall : after.Clock.ToUtc(wall)) is not null;

    /// <summary>An end with a time of day could gain or lose the last occurrence.</summary>
    private bool UntilFollows(RuleParts rule)
    {
        var takesTimeFromStart = rule is { Frequency: >= Frequency.Daily, Hours.Length: 0 };
        var isUntouched = rule.Until == Stored.Rule?.Parts.Until;
        return takesTimeFromStart
            && isUntouched
            && SeriesTimes.HasNearUntil(rule)
            && !rule.UntilIsDate;
    }

    private RuleParts MoveUntil(RuleParts rule) =>
        after.EndingAt(rule, before.WallOfUntil(rule) + TimeOfDayShift);

    private EventTime Listed(long wall) => after.StartingAt(draft, wall).Start;
}
