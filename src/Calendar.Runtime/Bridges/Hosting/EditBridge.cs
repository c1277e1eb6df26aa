using Calendaring.Editing;
using Calendaring.Events;
using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Bridges.Hosting;

/// <summary>The steps of an edit from a page that are the same in any host.</summary>
internal static class EditBridge
{
    /// <summary>The occurrence that a request means; null if it has gone or changed.</summary>
    public static Occurrence<T>? FindUnchanged<T>(RecordSet<T> records, EditRequest request)
    {
        if (OccurrenceKeys.Find(records, $"{request.Id}@{request.Start}") is not { } occurrence)
            return null;

        var version = RecordVersions.Of(records.Accessor, occurrence.Item, occurrence.IsRepeating);
        return version == request.Version ? occurrence : null;
    }

    /// <summary>
    /// A record's position stands in for a missing id, but cannot be trusted to edit by.
    /// </summary>
    public static bool HasId<T>(RecordSet<T> records, T item) =>
        records.Accessor.GetId(item) is not null;

    /// <summary>
    /// Whether a refusal is about the record's type, and so of no use to the user.
    /// </summary>
    public static bool IsForDeveloper(CalendarEditException refusal) => refusal.IsForDeveloper;

    /// <exception cref="CalendarEditException">The edit is refused.</exception>
    public static HostedEdit<T> WorkOut<T>(
        RecordSet<T> records,
        Occurrence<T> occurrence,
        EditRequest request,
        EditScope scope
    )
    {
        var entry = occurrence.Entry;
        var oldWall = request.IsResize ? entry.WallEnd : entry.WallStart;
        var shifted = Epoch.Clamp(oldWall + request.ByMinutes * TimeSpan.TicksPerMinute);
        var target = request.To ?? Epoch.ToDateTime(shifted);
        var change = request.IsResize
            ? Edits.Resize<T>(target)
            : Edits.Move<T>(target, request.Slot);
        var edit = Edits.InScope(records, occurrence, scope, change);

        var newWallStart = request.IsResize ? entry.WallStart : Epoch.TicksOf(target);
        var result = NearestOccurrence(records, edit, newWallStart) ?? occurrence;
        return new HostedEdit<T>(edit, result, Announce(result, records.Settings));
    }

    private static Occurrence<T>? NearestOccurrence<T>(
        RecordSet<T> records,
        SeriesEdit<T> edit,
        long wallStart
    )
    {
        var edited = records.WithItems(edit.Added.Count > 0 ? [.. edit.Added] : [edit.Changed]);
        var day = Epoch.DayOf(wallStart);
        var nearby = edited.Touching(new DayRange(day - 1, day + 1));
        return nearby.MinBy(found => Math.Abs(found.Entry.WallStart - wallStart));
    }

    private static string Announce<T>(Occurrence<T> occurrence, CalendarSettings settings)
    {
        // The time text of a longer event has its dates already.
        var place = occurrence.TimeText;
        if (!occurrence.IsMultiDay)
            place = $"{settings.Formats.LongDate(occurrence.Entry.Days.First)}, {place}";
        if (occurrence.Slot is { } slot)
            place = $"{place}, {slot.Label}";
        return CalendarText.Fill(settings.Text.EditSaved, occurrence.Title, place);
    }
}
