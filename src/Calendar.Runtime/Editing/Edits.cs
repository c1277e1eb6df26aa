using Calendaring.Editing.Repeats;
using Calendaring.Events;
using Calendaring.Events.Index;

namespace Calendaring.Editing;

/// <summary>Makes a changed copy of a record, given the occurrence that was dragged.</summary>
internal delegate T Change<T>(OriginalRecord<T> original, Entry occurrence);

/// <summary>The kinds of change, and the ways to carry one out.</summary>
internal static class Edits
{
    public static Change<T> Move<T>(LocalDateTime start, string? slot) =>
        ByCopy<T>(editor => editor.Move(start, slot));

    public static Change<T> Resize<T>(LocalDateTime end) => ByCopy<T>(editor => editor.Resize(end));

    /// <summary>
    /// Any new times, which may make a timed event all-day or the other way round.
    /// </summary>
    public static Change<T> Place<T>(NewTimes times, string? slot)
    {
        var place = ByCopy<T>(editor => editor.Place(times, slot));
        return (original, occurrence) =>
        {
            if (occurrence.IsAllDay == times.IsAllDay)
                return place(original, occurrence);

            var change = new AllDaySwitch<T>(original);
            var switched = new OriginalRecord<T>(original.Records, change.Copy());
            return place(switched, change.CounterpartOf(occurrence, switched));
        };
    }

    /// <summary>A changed copy of a whole record.</summary>
    public static T Copy<T>(RecordSet<T> records, T item, Change<T> change)
    {
        var original = new OriginalRecord<T>(records, item);
        return change(original, original.Entry);
    }

    public static void InPlace<T>(
        RecordSet<T> records,
        T item,
        Func<RecordEditor<T>, EventEdit> workOut
    )
    {
        var original = new OriginalRecord<T>(records, item);
        var edit = workOut(new RecordEditor<T>(original, original.Entry));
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
            return Whole(change(original, original.Entry));

        var entry = occurrence.Entry;
        var splitter = new SeriesSplitter<T>(original);
        if (scope == EditScope.One)
            return Split(rest: splitter.Without(entry), meant: splitter.Only(entry));
        if (scope == EditScope.Following && !splitter.IsFirst(entry))
            return Split(rest: splitter.Before(entry), meant: splitter.From(entry));
        return Whole(change(original, entry));

        SeriesEdit<T> Whole(T changed) => new(changed) { Unchanged = original.Item };

        SeriesEdit<T> Split(T rest, T meant) =>
            new(rest, Copy(original.Records, meant, change)) { Unchanged = meant };
    }

    private static Change<T> ByCopy<T>(Func<RecordEditor<T>, EventEdit> workOut) =>
        (original, occurrence) =>
        {
            var edit = workOut(new RecordEditor<T>(original, occurrence));
            return new RecordWriter<T>(original).Copy(edit);
        };
}
