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

    /// <exception cref="CalendarEditException">The record is unscheduled.</exception>
    public OriginalRecord(RecordSet<T> records, T item)
    {
        ArgumentNullException.ThrowIfNull(item);
        Records = records.Alone(item);
        Item = item;
        Reader = new RecordReader<T>(Accessor, records.Settings);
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
        RecordClock = Reader.ClockOf(item, NoPosition, Start);
        Series = Reader.ReadSeries(item, entry);
    }

    /// <summary>A calendar of the record alone, with the settings that hold for the edit.</summary>
    public RecordSet<T> Records { get; }

    public EventAccessor<T> Accessor => Records.AccessorAt(0).For(Item);

    public RecordReader<T> Reader { get; }

    public T Item { get; }

    /// <summary>What messages call the record.</summary>
    public string TypeName => typeof(T) == typeof(object) ? Item!.GetType().Name : typeof(T).Name;

    /// <summary>Where the record lies; for a series, its first occurrence.</summary>
    public Entry Entry { get; }

    /// <summary>The start as written.</summary>
    public EventTime Start { get; }

    /// <summary>The end as written, which may be none.</summary>
    public EventTime End { get; }

    /// <summary>The value of the duration member; null if there is none.</summary>
    public TimeSpan? Length { get; }

    /// <summary>The name of the slot; empty for none.</summary>
    public string Slot => Accessor.GetSlot(Item) ?? "";

    /// <summary>The clock that the record's own wall-clock times are on.</summary>
    public ZoneClock RecordClock { get; }

    /// <summary>Whether the record's type has an end or a duration.</summary>
    public bool HasLength =>
        Accessor.HasRole(EventRole.End) || Accessor.HasRole(EventRole.Duration);

    /// <summary>
    /// A time to copy the form of a new timestamp from. A record with a date and times of day
    /// gives only its date while it is all-day.
    /// </summary>
    public EventTime StartForm =>
        Start.HasTimeOfDay ? Start : new EventTime(TimeForm.WallClock, Start.Ticks);

    /// <summary>Null if the record does not repeat.</summary>
    public Series? Series { get; }

    /// <summary>A null or open end stays as it is in a move.</summary>
    private bool EndMovesAlong => End.HasValue && !Entry.IsOpenEnded;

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
        var edit = new EventEdit { Start = Start.At(utcStart, RecordClock) };
        if (EndMovesAlong)
        {
            var elapsed = Entry.ElapsedTicks;
            edit.End = End.At(utcStart + elapsed, RecordClock);
            edit.Duration = TimeSpan.FromTicks(elapsed);
        }
        return edit;
    }

    /// <summary>
    /// Adds to an edit the length of an entry, from the edit's start or else the old.
    /// </summary>
    public void SetLength(EventEdit edit, in Entry like)
    {
        var movesStart = edit.Start.HasValue;
        var startForm = movesStart ? edit.Start : Start;
        var endForm = End.HasValue ? End : startForm;
        edit.ChangesLength = true;
        if (like.IsAllDay)
        {
            var lastDay = startForm.Day + like.Days.Count - 1;
            var endDay = Accessor.HasExclusiveEnd ? lastDay + 1 : lastDay;
            var becomesAllDay = edit.AllDay == true;
            edit.End = becomesAllDay ? endForm.AtMidnightOf(endDay) : endForm.OnDay(endDay);
            edit.Duration = TimeSpan.FromDays(like.Days.Count);
            return;
        }

        var elapsed = like.ElapsedTicks;
        var utcStart = movesStart ? UtcOf(edit.Start) : Entry.UtcStart;
        edit.End = endForm.At(utcStart + elapsed, RecordClock);
        edit.Duration = TimeSpan.FromTicks(elapsed);
    }

    /// <summary>
    /// Whether the record, moved to an entry's start, would end where that does. One that lasts "a
    /// month" or "a day" may not.
    /// </summary>
    public bool KeepsItsLengthAt(in Entry moved)
    {
        var length = Accessor.GetDuration(Item);
        if (End.HasValue || length.DateParts is null)
            return true;

        if (moved.IsAllDay)
        {
            var end = length.AddDateParts(Epoch.Midnight(moved.Days.First)) + length.Ticks;
            return Epoch.DayOf(end - 1) == moved.Days.Last;
        }

        var afterDates = length.AddDateParts(RecordClock.ToWall(moved.UtcStart));
        return RecordClock.ToUtc(afterDates) + length.Ticks == moved.UtcEnd;
    }

    /// <summary>
    /// A refusal that names a member. With no reason for the user, only a developer can mend it.
    /// </summary>
    public CalendarEditException Refuse(
        EventRole role,
        string cause,
        Exception? inner = null,
        string? reason = null
    )
    {
        var member = Accessor.GetMemberName(role);
        var message = $"This {TypeName} cannot be edited: '{member}' {cause}.";
        return new CalendarEditException(message, member, inner)
        {
            IsForDeveloper = reason is null,
            Reason = reason,
        };
    }

    private long UtcOf(EventTime time) =>
        time.IsInstant ? time.UtcTicks : RecordClock.ToUtc(time.Ticks);
}
