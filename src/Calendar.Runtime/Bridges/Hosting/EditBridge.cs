using System.Diagnostics;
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
        if (Find(records, request.Id, request.Start) is not { } occurrence)
            return null;

        var version = RecordVersions.Of(
            records.AccessorAt(occurrence.Entry.Position),
            occurrence.Item,
            occurrence.IsRepeating
        );
        return version.ToString() == request.Version ? occurrence : null;
    }

    /// <summary>The occurrence that some markup names; null if there is none.</summary>
    public static Occurrence<T>? Find<T>(RecordSet<T> records, string id, string start) =>
        OccurrenceKeys.Find(records, $"{id}@{start}");

    /// <summary>Whether an edit changes an event's length, other than by making it all-day.</summary>
    public static bool IsResize<T>(RecordSet<T> records, HostedEdit<T> edit)
    {
        var alone = records.Alone(edit.Original);
        var before = new OriginalRecord<T>(alone, edit.Records.Unchanged ?? edit.Original).Entry;
        var after = new OriginalRecord<T>(alone, edit.Records.Edited).Entry;
        if (before.IsAllDay != after.IsAllDay || (before.IsOpenEnded && after.IsOpenEnded))
            return false;

        return before.IsAllDay
            ? before.Days.Count != after.Days.Count
            : before.ElapsedTicks != after.ElapsedTicks;
    }

    public static int CountLoaded<T>(RecordSet<T> records) => records.Items.Length;

    /// <summary>
    /// A record's position stands in for a missing id, but cannot be trusted to edit by.
    /// </summary>
    public static bool HasId<T>(RecordSet<T> records, T item) =>
        records.Alone(item).AccessorAt(0).GetId(item) is not null;

    /// <summary>Whether a view of these records by slot would have a place for one.</summary>
    public static bool OffersSlot<T>(RecordSet<T> records, string slot) =>
        records.Settings.Slots.Declared.Any(declared => declared.Name == slot)
        || records.Schedule.SlotNames.Contains(slot);

    /// <summary>A slot whose label is not its name; null for any other.</summary>
    public static EventCategory? FindLabelledSlot<T>(RecordSet<T> records, string slot) =>
        records.Slots.Find(slot) is { } found && found.Label != slot ? found : null;

    /// <summary>What to tell the user; null if only a developer can mend it.</summary>
    public static string? ReasonOf(CalendarEditException refusal) =>
        refusal.IsForDeveloper ? null : refusal.Reason ?? refusal.Message;

    /// <summary>
    /// Whether an edit that its series could not follow works for one occurrence.
    /// </summary>
    public static bool WorksAlone<T>(
        CalendarEditException refusal,
        RecordSet<T> records,
        Occurrence<T> occurrence,
        EditRequest request
    )
    {
        if (!refusal.IsAboutSeries)
            return false;

        try
        {
            WorkOut(records, occurrence, request, EditScope.One);
            return true;
        }
        catch (CalendarEditException)
        {
            return false;
        }
    }

    /// <exception cref="CalendarEditException">The edit is refused.</exception>
    public static HostedEdit<T> WorkOut<T>(
        RecordSet<T> records,
        Occurrence<T> occurrence,
        EditRequest request,
        EditScope scope
    )
    {
        // From here on there are copies, whose kind a merged calendar could only guess.
        records = records.Alone(occurrence.Item);
        var (edit, result) = request.Target switch
        {
            EditTarget.Shown shown => Place(records, occurrence, shown, request.Slot, scope),
            EditTarget.OneEnd end => MoveOneEnd(records, occurrence, end, request.Slot, scope),
            _ => throw new UnreachableException(),
        };

        var undo = UndoBridge.TicketFor(records, occurrence, edit, result);
        return new HostedEdit<T>(
            occurrence.Item,
            edit,
            result,
            Announce(result, records.Settings),
            undo
        );
    }

    /// <summary>
    /// The occurrence of a record that starts nearest to a time, within a day or so.
    /// </summary>
    public static Occurrence<T>? NearestOccurrence<T>(RecordSet<T> records, T item, long wallStart)
    {
        var day = Epoch.DayOf(wallStart);
        var nearby = records.Alone(item).Touching(new DayRange(day - 1, day + 1));
        return nearby.MinBy(found => Math.Abs(found.Entry.WallStart - wallStart));
    }

    public static NewTimes TimesOf(EditTarget.Shown shown)
    {
        long? wallEnd = shown.End is { } end ? Epoch.TicksOf(end) : null;
        return new NewTimes(Epoch.TicksOf(shown.Start), wallEnd, shown.IsAllDay);
    }

    private static (SeriesEdit<T> Edit, Occurrence<T> Result) Place<T>(
        RecordSet<T> records,
        Occurrence<T> occurrence,
        EditTarget.Shown shown,
        string? slot,
        EditScope scope
    )
    {
        var times = TimesOf(shown);
        var edit = Edits.InScope(records, occurrence, scope, Edits.Place<T>(times, slot));

        var result = NearestOccurrence(records, edit.Edited, times.WallStart);
        if (result is not null && times.Describes(result.Entry))
            return (edit, result);

        var movesSeries = occurrence.IsRepeating && scope != EditScope.One;
        throw movesSeries
            ? Refusals.SeriesCannotFollow(records.Settings)
            : Refusals.CannotHold(records.Settings);
    }

    private static (SeriesEdit<T> Edit, Occurrence<T> Result) MoveOneEnd<T>(
        RecordSet<T> records,
        Occurrence<T> occurrence,
        EditTarget.OneEnd end,
        string? slot,
        EditScope scope
    )
    {
        var entry = occurrence.Entry;
        var oldWall = end.IsResize ? entry.WallEnd : entry.WallStart;
        var shifted = Epoch.Clamp(oldWall + end.ByMinutes * TimeSpan.TicksPerMinute);
        var target = end.To ?? Epoch.ToDateTime(shifted);
        var change = end.IsResize ? Edits.Resize<T>(target) : Edits.Move<T>(target, slot);
        var edit = Edits.InScope(records, occurrence, scope, change);

        var newWallStart = end.IsResize ? entry.WallStart : Epoch.TicksOf(target);
        return (edit, NearestOccurrence(records, edit.Edited, newWallStart) ?? occurrence);
    }

    /// <summary>An occurrence's date and times, in words.</summary>
    public static string WhenOf<T>(Occurrence<T> occurrence, CalendarSettings settings)
    {
        var formats = settings.Formats;
        var firstDay = occurrence.Entry.Days.First;
        if (!occurrence.IsMultiDay)
            return $"{formats.LongDate(firstDay)}, {occurrence.TimeText}";

        // The time text of a longer event has its dates, but would hide a mistyped year.
        var year = YearOf(firstDay);
        var isThisYear = year == YearOf(Epoch.DayOf(settings.Now.Date));
        var namesYear = occurrence.TimeText.Contains(year, StringComparison.Ordinal);
        return isThisYear || namesYear ? occurrence.TimeText : $"{occurrence.TimeText} ({year})";

        string YearOf(int day) => formats.Years(new DayRange(day, day));
    }

    /// <summary>Says where an occurrence is now.</summary>
    public static string Announce<T>(Occurrence<T> occurrence, CalendarSettings settings)
    {
        var place = WhenOf(occurrence, settings);
        if (occurrence.Slot is { } slot)
            place = $"{place}, {slot.Label}";
        return CalendarText.Fill(settings.Text.EditSaved, occurrence.Title, place);
    }
}
