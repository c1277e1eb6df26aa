using Calendaring.Editing.Repeats;
using Calendaring.Events;
using Calendaring.Time;

namespace Calendaring.Editing.Forms;

/// <summary>Works out what is left of a record when some of its occurrences are deleted.</summary>
internal static class Deletion
{
    /// <summary>The edit that takes them out; null if the whole record goes.</summary>
    /// <exception cref="CalendarEditException">A member cannot be set.</exception>
    public static SeriesEdit<T>? Of<T>(
        RecordSet<T> records,
        Occurrence<T> occurrence,
        EditScope scope
    )
    {
        var original = new OriginalRecord<T>(records, occurrence.Item);
        if (original.Series is null || scope == EditScope.All)
            return null;

        var splitter = new SeriesSplitter<T>(original);
        var entry = occurrence.Entry;
        if (scope == EditScope.Following && splitter.IsFirst(entry))
            return null;

        var rest = scope == EditScope.One ? splitter.Without(entry) : splitter.Before(entry);
        return HasOccurrences(new OriginalRecord<T>(original.Records, rest))
            ? new SeriesEdit<T>(rest)
            : null;
    }

    /// <summary>A record with none would stay in the store, where no page could reach it.</summary>
    private static bool HasOccurrences<T>(OriginalRecord<T> record)
    {
        var source = record.Series?.Source;
        if (source is null || source.Rule is { Parts: { Count: null, Until: null } })
            return true;

        try
        {
            // Only as many as were excluded need be looked at.
            var settings = record.Records.Settings with
            {
                OccurrenceLimit = source.Excluded.Length + 1,
            };
            return record.Records.With(settings).Touching(DayRange.All).Length > 0;
        }
        catch (CalendarLimitException)
        {
            return true;
        }
    }
}
