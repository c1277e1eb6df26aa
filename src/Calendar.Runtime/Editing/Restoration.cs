using Calendaring.Events.Repeats;

namespace Calendaring.Editing;

/// <summary>Works out how to undo an edit, exactly and with no snapping.</summary>
internal static class Restoration
{
    /// <summary>
    /// The edit that makes a changed record what it was. An edit cannot write null, so an end or a
    /// duration that was null gets the value that null stood for.
    /// </summary>
    public static EventEdit Of<T>(OriginalRecord<T> before, OriginalRecord<T> after)
    {
        var isAllDay = before.Entry.IsAllDay;
        var edit = new EventEdit
        {
            IsAllDay = isAllDay,
            AllDay = after.Entry.IsAllDay == isAllDay ? null : isAllDay,
            Start = before.Start,
            Slot = after.Slot == before.Slot ? null : before.Slot,
        };

        RestoreLength(edit, before, after);

        if (before.Series?.Source is { } source)
            RestoreSeries(edit, source, after.Series?.Source);
        return edit;
    }

    private static void RestoreLength<T>(
        EventEdit edit,
        OriginalRecord<T> before,
        OriginalRecord<T> after
    )
    {
        // A record with a date and times of day hides its end while it is all-day.
        var mayHideEnd = edit.AllDay is not null && before.HasLength;
        var hasNewEnd = after.End.HasValue != before.End.HasValue;
        if (mayHideEnd || hasNewEnd || after.Length != before.Length)
            before.SetLength(edit, like: before.Entry);

        // What the record said goes before what that came to.
        if (before.End.HasValue)
            edit.End = before.End;
        if (
            before.Accessor.GetDuration(before.Item) is { IsGiven: true, DateParts: null }
            && edit.Duration.HasValue
        )
            edit.Duration = before.Length;
    }

    private static void RestoreSeries(EventEdit edit, SeriesSource before, SeriesSource? after)
    {
        if (before.Rule != after?.Rule)
            edit.SetRepeat(before.Rule);
        if (before.Excluded.Length > 0)
            edit.ExcludedDates = before.Excluded;
        if (before.Added.Length > 0)
            edit.AddedDates = before.Added;
    }
}
