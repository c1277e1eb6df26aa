using System.Runtime.CompilerServices;
using Calendaring.Editing;
using Calendaring.Editing.Repeats;
using Calendaring.Shared;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// Sets how many occurrences the series may make in one view. The default is 1,000,000. Single
    /// records do not count.
    /// </summary>
    public EventCalendar<T> WithOccurrenceLimit(int limit) =>
        With(Settings with { OccurrenceLimit = Bounds.Argument(limit) });

    /// <summary>
    /// The occurrence with a <see cref="Occurrence{T}.Key"/>, or with an id, "@" and any ISO form
    /// of its start; null if there is none.
    /// </summary>
    public Occurrence<T>? Find(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return OccurrenceKeys.Find(Records, key);
    }

    /// <summary>A copy of an occurrence's series that leaves it out.</summary>
    /// <exception cref="CalendarEditException">
    /// It is no series, or has no list of excluded dates that can be set.
    /// </exception>
    public T Skip(Occurrence<T> occurrence) => SplitterOf(occurrence).Without(occurrence.Entry);

    /// <summary>
    /// Ends an occurrence's series before it, and makes a new series of it and the rest. Keep only
    /// the first to delete the rest.
    /// </summary>
    /// <exception cref="CalendarEditException">
    /// It is no series, or is its first occurrence.
    /// </exception>
    public SeriesEdit<T> Split(Occurrence<T> occurrence)
    {
        var splitter = SplitterOf(occurrence);
        return new SeriesEdit<T>(
            splitter.Before(occurrence.Entry),
            splitter.From(occurrence.Entry)
        );
    }

    /// <summary>
    /// Moves an occurrence, and as many others of its series as the scope says. A single record is
    /// simply moved.
    /// </summary>
    /// <param name="occurrence">One of this calendar's.</param>
    /// <param name="start">
    /// Its new start, as for <see cref="Move(T, LocalDateTime, string?)"/>.
    /// </param>
    /// <param name="scope">Which occurrences are meant.</param>
    /// <param name="slot">
    /// The name of the new slot; empty for none, and null to keep the old one.
    /// </param>
    /// <exception cref="CalendarEditException">
    /// It would leave <c>Within</c>, a member cannot be set, or the rule cannot follow.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public SeriesEdit<T> Move(
        Occurrence<T> occurrence,
        LocalDateTime start,
        EditScope scope,
        string? slot = null
    ) => Edits.InScope(Records, occurrence, scope, Edits.Move<T>(start, slot));

    /// <inheritdoc cref="Move(Occurrence{T}, LocalDateTime, EditScope, string?)"/>
    public SeriesEdit<T> Move(
        Occurrence<T> occurrence,
        DateTime start,
        EditScope scope,
        string? slot = null
    ) => Move(occurrence, WallClock(start), scope, slot);

    /// <summary>
    /// Resizes an occurrence, and as many others of its series as the scope says. A single record
    /// is simply resized.
    /// </summary>
    /// <param name="occurrence">One of this calendar's.</param>
    /// <param name="end">Its new end, as for <see cref="Resize(T, LocalDateTime)"/>.</param>
    /// <param name="scope">Which occurrences are meant.</param>
    /// <exception cref="CalendarEditException">
    /// It would end before its start or leave <c>Within</c>, or a member cannot be set.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public SeriesEdit<T> Resize(Occurrence<T> occurrence, LocalDateTime end, EditScope scope) =>
        Edits.InScope(Records, occurrence, scope, Edits.Resize<T>(end));

    /// <inheritdoc cref="Resize(Occurrence{T}, LocalDateTime, EditScope)"/>
    public SeriesEdit<T> Resize(Occurrence<T> occurrence, DateTime end, EditScope scope) =>
        Resize(occurrence, WallClock(end), scope);

    private SeriesSplitter<T> SplitterOf(Occurrence<T> occurrence)
    {
        ArgumentNullException.ThrowIfNull(occurrence);
        return new SeriesSplitter<T>(new OriginalRecord<T>(Records, occurrence.Item));
    }
}
