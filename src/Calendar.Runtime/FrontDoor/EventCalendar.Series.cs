using System.Runtime.CompilerServices;
using Calendaring.Editing;
using Calendaring.Shared;
using Calendaring.Time;
using NodaTime.Text;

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
        var split = (key ?? throw new ArgumentNullException(nameof(key))).LastIndexOf('@');
        var (id, start) = (key[..Math.Max(0, split)], key[(split + 1)..]);
        if (LocalDatePattern.Iso.Parse(start) is { Success: true, Value: var date })
            return Array.Find(Records.StartingOn(Epoch.DayOf(date)), found =>
                found.IsAllDay && found.Id == id
            );
        if (
            OffsetDateTimePattern.GeneralIso.Parse(start)
            is not { Success: true, Value: { Year: > 1 and < 9999 } time }
        )
            return null;
        var instant = time.ToInstant();
        return Array.Find(Records.StartingOn(Epoch.DayOf(instant.InZone(Zone).Date)), found =>
            !found.IsAllDay
            && found.Id == id
            && found.Start.ToInstant().ToUnixTimeSeconds() == instant.ToUnixTimeSeconds()
        );
    }

    /// <summary>A copy of an occurrence's series that leaves it out.</summary>
    /// <exception cref="CalendarEditException">
    /// It is no series, or has no list of excluded dates that can be set.
    /// </exception>
    public T Skip(Occurrence<T> occurrence) => SeriesOf(occurrence).Skip(occurrence.Entry);

    /// <summary>
    /// Ends an occurrence's series before it, and makes a new series of it and the rest. Keep only
    /// the first to delete the rest.
    /// </summary>
    /// <exception cref="CalendarEditException">
    /// It is no series, or is its first occurrence.
    /// </exception>
    public SeriesEdit<T> Split(Occurrence<T> occurrence)
    {
        var series = SeriesOf(occurrence);
        return new(series.Before(occurrence.Entry), series.From(occurrence.Entry));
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
    ) =>
        Edit(
            occurrence,
            scope,
            record => Move(record, start, slot),
            editor => editor.MoveLike(occurrence.Entry, start, slot)
        );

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
        Edit(
            occurrence,
            scope,
            record => Resize(record, end),
            editor => editor.ResizeLike(occurrence.Entry, end)
        );

    /// <inheritdoc cref="Resize(Occurrence{T}, LocalDateTime, EditScope)"/>
    public SeriesEdit<T> Resize(Occurrence<T> occurrence, DateTime end, EditScope scope) =>
        Resize(occurrence, WallClock(end), scope);

    private SeriesEditor<T> SeriesOf(Occurrence<T> occurrence) =>
        new RecordEditor<T>(
            Records,
            (occurrence ?? throw new ArgumentNullException(nameof(occurrence))).Item
        ).Series
        ?? throw new CalendarEditException("The event does not repeat.");

    private SeriesEdit<T> Edit(
        Occurrence<T> occurrence,
        EditScope scope,
        Func<T, T> change,
        Func<RecordEditor<T>, EventEdit> changeAll
    )
    {
        var editor = new RecordEditor<T>(
            Records,
            (occurrence ?? throw new ArgumentNullException(nameof(occurrence))).Item
        );
        return (editor.Series, scope) switch
        {
            (null, _) => new(change(occurrence.Item)),
            ({ } series, EditScope.One) => new(
                series.Skip(occurrence.Entry),
                change(series.Single(occurrence.Entry))
            ),
            ({ } series, EditScope.Following) when !series.IsFirst(occurrence.Entry) => new(
                series.Before(occurrence.Entry),
                change(series.From(occurrence.Entry))
            ),
            _ => new(editor.Copy(changeAll(editor))),
        };
    }
}
