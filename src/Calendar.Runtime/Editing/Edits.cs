using Calendaring.Events;
using Calendaring.Events.Index;

namespace Calendaring.Editing;

/// <summary>Works out what an edit changes, given the occurrence that was dragged.</summary>
internal delegate EventEdit Change<T>(RecordEditor<T> editor, Entry occurrence);

/// <summary>
/// Carries a change out: on a copy, in place, or on some occurrences of a series.
/// </summary>
internal static class Edits
{
    public static Change<T> Move<T>(LocalDateTime start, string? slot) =>
        (editor, occurrence) => editor.Move(occurrence, start, slot);

    public static Change<T> Resize<T>(LocalDateTime end) =>
        (editor, occurrence) => editor.Resize(occurrence, end);

    /// <summary>A changed copy of a whole record.</summary>
    public static T Copy<T>(RecordSet<T> records, T item, Change<T> change)
    {
        var original = new OriginalRecord<T>(records, item);
        return Copy(original, original.Entry, change);
    }

    public static void ApplyInPlace<T>(RecordSet<T> records, T item, Change<T> change)
    {
        var original = new OriginalRecord<T>(records, item);
        var edit = change(new RecordEditor<T>(original), original.Entry);
        new RecordWriter<T>(original).Apply(edit);
    }

    /// <summary>Splits off the occurrences that the scope means, and changes those.</summary>
    public static SeriesEdit<T> InScope<T>(
        RecordSet<T> records,
        Occurrence<T> occurrence,
        EditScope scope,
        Change<T> change
    )
    {
        ArgumentNullException.ThrowIfNull(occurrence);
        var original = new OriginalRecord<T>(records, occurrence.Item);
        if (original.Series is null)
            return new SeriesEdit<T>(Copy(original, original.Entry, change));

        var entry = occurrence.Entry;
        var splitter = new SeriesSplitter<T>(original);
        if (scope == EditScope.One)
        {
            var rest = splitter.Without(entry);
            return new SeriesEdit<T>(rest, Copy(records, splitter.Only(entry), change));
        }

        if (scope == EditScope.Following && !splitter.IsFirst(entry))
        {
            var earlier = splitter.Before(entry);
            return new SeriesEdit<T>(earlier, Copy(records, splitter.From(entry), change));
        }

        return new SeriesEdit<T>(Copy(original, entry, change));
    }

    private static T Copy<T>(OriginalRecord<T> original, Entry occurrence, Change<T> change)
    {
        var edit = change(new RecordEditor<T>(original), occurrence);
        return new RecordWriter<T>(original).Copy(edit);
    }
}
