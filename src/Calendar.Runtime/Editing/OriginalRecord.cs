using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Events.Repeats;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>
/// A record as it is before an edit, and the edits that put it elsewhere in the form that it has.
/// For one thread.
/// </summary>
internal sealed class OriginalRecord<T>
{
    /// <summary>The position of a record that is read by itself.</summary>
    public const int NoPosition = -1;

    /// <summary>The clock that the record's own wall-clock times are on.</summary>
    private readonly ZoneClock recordClock;

    /// <exception cref="CalendarEditException">The record is unscheduled.</exception>
    public OriginalRecord(RecordSet<T> records, T item)
    {
        ArgumentNullException.ThrowIfNull(item);
        Records = records;
        Item = item;
        Reader = new RecordReader<T>(Accessor, records.Zone);
        if (!Reader.TryRead(item, NoPosition, out var entry))
        {
            throw Refuse(
                EventRole.Start,
                "is null, so the record has no time to change. Give it a start first"
            );
        }

        Entry = entry;
        Start = Accessor.GetStart(item);
        End = Accessor.GetEnd(item);
        Length = LengthOf(item);
        recordClock = Reader.ClockOf(item, NoPosition, Start);
        Series = Reader.ReadSeries(item, entry);
    }

    /// <summary>The calendar whose settings hold. The record need not be one of its own.</summary>
    public RecordSet<T> Records { get; }

    public EventAccessor<T> Accessor => Records.Accessor;

    public RecordReader<T> Reader { get; }

    public T Item { get; }

    /// <summary>Where the record lies; for a series, its first occurrence.</summary>
    public Entry Entry { get; }

    /// <summary>The start as written.</summary>
    public EventTime Start { get; }

    /// <summary>The end as written, which may be none.</summary>
    public EventTime End { get; }

    /// <summary>The value of the duration member; null if there is none.</summary>
    public TimeSpan? Length { get; }

    /// <summary>Null if the record does not repeat.</summary>
    public Series? Series { get; }

    /// <summary>A null or open end stays as it is in a move.</summary>
    private bool EndMovesAlong => End.HasValue && !Entry.IsOpenEnded;

    /// <summary>A time to copy the form of a new end from.</summary>
    private EventTime EndForm => End.HasValue ? End : Start;

    /// <summary>The duration member of this or an edited record; null if it has no value.</summary>
    public TimeSpan? LengthOf(T item)
    {
        var length = Accessor.GetDuration(item);
        return length.IsGiven ? TimeSpan.FromTicks(length.AddDateParts(0) + length.Ticks) : null;
    }

    /// <summary>The edit that gives the record one of its occurrences' times.</summary>
    public EventEdit PlacedAt(in Entry occurrence) =>
        Entry.IsAllDay ? StartingOn(occurrence.Days.First) : StartingAt(occurrence.UtcStart);

    /// <summary>Moves an all-day record, which keeps its number of days.</summary>
    public EventEdit StartingOn(int day)
    {
        var shift = day - Entry.Days.First;
        var edit = new EventEdit { IsAllDay = true, Start = Start.OnDay(Start.Day + shift) };
        if (EndMovesAlong)
        {
            edit.End = End.OnDay(End.Day + shift);
            edit.Duration = TimeSpan.FromDays(Entry.Days.Count);
        }
        return edit;
    }

    /// <summary>Moves a timed record, which keeps its elapsed length.</summary>
    public EventEdit StartingAt(long utcStart)
    {
        var edit = new EventEdit { Start = Start.At(utcStart, recordClock) };
        if (EndMovesAlong)
        {
            var elapsed = Entry.UtcEnd - Entry.UtcStart;
            edit.End = End.At(utcStart + elapsed, recordClock);
            edit.Duration = TimeSpan.FromTicks(elapsed);
        }
        return edit;
    }

    /// <summary>Resizes an all-day record.</summary>
    public EventEdit LastingDays(int days)
    {
        var lastDay = Entry.Days.First + days - 1;
        return new EventEdit
        {
            IsAllDay = true,
            End = EndForm.OnDay(Accessor.HasExclusiveEnd ? lastDay + 1 : lastDay),
            Duration = TimeSpan.FromDays(days),
        };
    }

    /// <summary>Resizes a timed record.</summary>
    public EventEdit Lasting(long elapsedTicks) =>
        new()
        {
            End = EndForm.At(Entry.UtcStart + elapsedTicks, recordClock),
            Duration = TimeSpan.FromTicks(elapsedTicks),
        };

    /// <summary>A refusal that only a change to the record's type can mend.</summary>
    public CalendarEditException Refuse(EventRole role, string cause, Exception? inner = null)
    {
        var member = Accessor.GetMemberName(role);
        var message = $"This {typeof(T).Name} cannot be edited: '{member}' {cause}.";
        return new CalendarEditException(message, member, inner) { IsForDeveloper = true };
    }
}
