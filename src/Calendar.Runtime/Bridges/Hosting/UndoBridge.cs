using Calendaring.Editing;
using Calendaring.Events;

namespace Calendaring.Bridges.Hosting;

/// <summary>
/// Takes a saved edit back. A save handler cannot delete, so a series that was split stays split,
/// and the record that was split off goes back to its old times.
/// </summary>
internal static class UndoBridge
{
    public static UndoTicket TicketFor<T>(
        RecordSet<T> records,
        Occurrence<T> dragged,
        SeriesEdit<T> edit,
        Occurrence<T> result
    )
    {
        var before = new OriginalRecord<T>(records, edit.Unchanged!);
        var after = new OriginalRecord<T>(records, edit.Edited);
        return new UndoTicket
        {
            Id = dragged.Id,
            IsSplitOff = edit.Added.Count > 0,
            Title = result.Title,
            Day = result.Entry.Days.First,
            Times = RecordVersions.OfTimes(after.Accessor, edit.Edited),
            OldWallStart = dragged.Entry.WallStart,
            Restoration = EditBytes.Write(Restoration.Of(before, after)),
        };
    }

    /// <summary>Null if the record has gone, or its times have changed again.</summary>
    /// <param name="records">Those that touch the ticket's day.</param>
    /// <param name="ticket">What the edit left.</param>
    public static HostedEdit<T>? WorkOut<T>(RecordSet<T> records, UndoTicket ticket)
    {
        var matches = records
            .StartingOn(ticket.Day)
            .Where(found => IsMeant(records, found, ticket))
            .DistinctBy(found => found.Id)
            .ToList();
        if (matches is not [var edited])
            return null;

        var original = new OriginalRecord<T>(records, edited.Item);
        var restoration = EditBytes.Read(ticket.Restoration, original.RecordClock.Zone);
        var restored = new RecordWriter<T>(original).Copy(restoration);
        var result = EditBridge.NearestOccurrence(original.Records, restored, ticket.OldWallStart)
            ?? edited;
        var announcement = records.Settings.Text.EditUndone;
        return new HostedEdit<T>(
            edited.Item,
            new SeriesEdit<T>(restored),
            result,
            announcement,
            Undo: null
        );
    }

    /// <summary>
    /// The store gave a split-off record its id, so it is known by what it holds.
    /// </summary>
    private static bool IsMeant<T>(RecordSet<T> records, Occurrence<T> found, UndoTicket ticket)
    {
        var isSameRecord = ticket.IsSplitOff
            ? found.Id != ticket.Id && found.Title == ticket.Title
            : found.Id == ticket.Id;
        var accessor = records.AccessorAt(found.Entry.Position);
        return isSameRecord && RecordVersions.OfTimes(accessor, found.Item) == ticket.Times;
    }
}
