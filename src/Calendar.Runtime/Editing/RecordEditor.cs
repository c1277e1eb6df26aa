using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Events.Repeats;
using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>
/// Works out one edit of one record, has the accessor write it, and reads the record back to see
/// that it took.
/// </summary>
internal sealed class RecordEditor<T>
{
    private const int Alone = -1;

    private readonly EventAccessor<T> accessor;
    private readonly CalendarSettings settings;
    private readonly RecordReader<T> reader;
    private readonly T item;
    private readonly Entry old;
    private readonly EventTime oldStart;
    private readonly EventTime oldEnd;
    private readonly TimeSpan? oldLength;
    private readonly ZoneClock recordClock;
    private readonly Series? repeats;

    public RecordEditor(RecordSet<T> records, T item)
    {
        ArgumentNullException.ThrowIfNull(item);
        (accessor, settings, this.item) = (records.Accessor, records.Settings, item);
        reader = new(accessor, settings.Zone);
        if (!reader.TryRead(item, Alone, out old))
            throw Refuse(
                EventRole.Start,
                "is null, so the record has no time to change. Give it a start first"
            );
        (oldStart, oldEnd) = (accessor.GetStart(item), accessor.GetEnd(item));
        oldLength = accessor.GetDuration(item) is { IsGiven: true } length ? Elapsed(length) : null;
        recordClock = reader.ClockOf(item, Alone, oldStart);
        repeats = reader.ReadSeries(item, old);
        Series = repeats is null ? null : new(records, this, repeats);
    }

    public T Item => item;

    /// <summary>Null if the record does not repeat.</summary>
    public SeriesEditor<T>? Series { get; }

    public bool StartsAtInstant => oldStart.IsInstant;

    private ZoneClock Clock => reader.CalendarClock;

    private bool IsOpenEnded => old.IsOpenEnded;

    public EventEdit Move(LocalDateTime start, string? slot) => MoveLike(old, start, slot);

    public EventEdit Resize(LocalDateTime end) => ResizeLike(old, end);

    /// <summary>
    /// Moves the record as far as it takes to bring one of its occurrences to a start.
    /// </summary>
    public EventEdit MoveLike(in Entry occurrence, LocalDateTime start, string? slot)
    {
        var wall = Epoch.TicksOf(start);
        EventEdit edit;
        if (old.IsAllDay)
        {
            var shift = Epoch.DayOf(wall) - occurrence.Days.First;
            CheckAllowed(
                occurrence,
                new(occurrence.Days.First + shift, occurrence.Days.Last + (IsOpenEnded ? 0 : shift))
            );
            edit = OnDay(old.Days.First + shift);
        }
        else
        {
            var from =
                wall == occurrence.WallStart
                    ? occurrence.UtcStart
                    : Clock.ToUtc(Snap.To(wall, occurrence.WallStart, settings.SnapMinutes));
            CheckAllowed(
                occurrence,
                Entry
                    .Timed(
                        Alone,
                        from,
                        IsOpenEnded ? old.UtcEnd : from + (occurrence.UtcEnd - occurrence.UtcStart),
                        Clock
                    )
                    .Days
            );
            edit = From(
                occurrence.UtcStart == old.UtcStart
                    ? from
                    : Series!.FirstMovedLike(occurrence.UtcStart, from)
            );
        }
        edit.Slot = slot;
        Series?.Follow(edit);
        return edit;
    }

    /// <summary>Gives the record the length that brings one of its occurrences to an end.</summary>
    public EventEdit ResizeLike(in Entry occurrence, LocalDateTime end)
    {
        var (wall, like) = (Epoch.TicksOf(end), oldEnd.HasValue ? oldEnd : oldStart);
        if (old.IsAllDay)
        {
            var days = occurrence.Days with { Last = Epoch.DayOf(wall - 1) };
            if (days.Count < 1)
                throw new CalendarEditException("The new end is not after the start.");
            CheckAllowed(occurrence, days);
            return new()
            {
                IsAllDay = true,
                End = like.OnDay(old.Days.First + days.Count - (accessor.HasExclusiveEnd ? 0 : 1)),
                Duration = TimeSpan.FromDays(days.Count),
            };
        }

        var until =
            wall == occurrence.WallEnd
                ? occurrence.UtcEnd
                : Clock.ToUtc(Snap.To(wall, occurrence.WallEnd, settings.SnapMinutes));
        if (until < occurrence.UtcStart)
            throw new CalendarEditException("The new end is before the start.");
        CheckAllowed(occurrence, Entry.Timed(Alone, occurrence.UtcStart, until, Clock).Days);
        return new()
        {
            End = like.At(old.UtcStart + (until - occurrence.UtcStart), recordClock),
            Duration = TimeSpan.FromTicks(until - occurrence.UtcStart),
        };
    }

    /// <summary>The edit that gives the record one of its occurrences' times.</summary>
    public EventEdit PlaceAt(in Entry occurrence) =>
        old.IsAllDay ? OnDay(occurrence.Days.First) : From(occurrence.UtcStart);

    public EventTime StartAt(in Entry occurrence) => PlaceAt(occurrence).Start;

    public T Copy(EventEdit edit) => Verify(Write(() => accessor.Copy(item, edit)), edit);

    public void Apply(EventEdit edit)
    {
        var undo = new EventEdit
        {
            IsAllDay = old.IsAllDay,
            Start = edit.Start.HasValue ? oldStart : default,
            End = edit.End.HasValue ? oldEnd : default,
            Duration = edit.Duration is null ? null : oldLength,
            Slot = edit.Slot is null ? null : accessor.GetSlot(item) ?? "",
            ExcludedDates = edit.ExcludedDates is null ? null : repeats?.Source.Excluded,
            AddedDates = edit.AddedDates is null ? null : repeats?.Source.Added,
        };
        if (edit.ChangesRepeat)
            undo.SetRepeat(repeats?.Source.Rule);
        try
        {
            Verify(Write(() => Change(edit)), edit);
        }
        catch (CalendarEditException)
        {
            accessor.Apply(item, undo);
            throw;
        }
    }

    public CalendarEditException Refuse(EventRole role, string cause, Exception? inner = null) =>
        new(
            $"This {typeof(T).Name} cannot be edited: '{accessor.GetMemberName(role)}' {cause}.",
            accessor.GetMemberName(role),
            inner
        )
        {
            IsForDeveloper = true,
        };

    private static TimeSpan Elapsed(EventLength length) =>
        TimeSpan.FromTicks(length.AddDateParts(0) + length.Ticks);

    private static bool IsWritten(EventTime found, EventTime wanted) =>
        !wanted.HasValue
        || (
            found.HasValue && found.IsInstant
                ? found.UtcTicks == wanted.UtcTicks
                : found.HasValue
                    && found.Ticks
                        == (
                            wanted.IsInstant
                                ? Epoch.TicksOf(wanted.ToLocalDateTime())
                                : wanted.Ticks
                        )
        );

    private static bool Holds(IEnumerable<EventTime>? found, IReadOnlyList<EventTime>? wanted)
    {
        var written = (found ?? [])
            .Where(time => time.HasValue)
            .ToLookup(time => time.IsInstant ? time.UtcTicks : time.Ticks);
        bool Has(EventTime time) =>
            written.Contains(time.UtcTicks)
            || written.Contains(Epoch.TicksOf(time.ToLocalDateTime()))
            || written.Contains(Epoch.DayOf(time.ToLocalDate()) * TimeSpan.TicksPerDay);
        return wanted is null || (written.Count <= wanted.Count && wanted.All(Has));
    }

    private EventEdit OnDay(int first)
    {
        var shift = first - old.Days.First;
        return oldEnd.HasValue && !IsOpenEnded
            ? new()
            {
                IsAllDay = true,
                Start = oldStart.OnDay(oldStart.Day + shift),
                End = oldEnd.OnDay(oldEnd.Day + shift),
                Duration = TimeSpan.FromDays(old.Days.Count),
            }
            : new() { IsAllDay = true, Start = oldStart.OnDay(oldStart.Day + shift) };
    }

    private EventEdit From(long start) =>
        oldEnd.HasValue && !IsOpenEnded
            ? new()
            {
                Start = oldStart.At(start, recordClock),
                End = oldEnd.At(start + (old.UtcEnd - old.UtcStart), recordClock),
                Duration = TimeSpan.FromTicks(old.UtcEnd - old.UtcStart),
            }
            : new() { Start = oldStart.At(start, recordClock) };

    private T Change(EventEdit edit)
    {
        accessor.Apply(item, edit);
        return item;
    }

    private T Write(Func<T> write)
    {
        try
        {
            return write();
        }
        catch (OverflowException fault)
        {
            throw Refuse(EventRole.Duration, "is of a type too small for the new length", fault);
        }
    }

    /// <summary>
    /// The accessor writes only what has a setter. A member that is computed from the others passes
    /// too.
    /// </summary>
    private T Verify(T edited, EventEdit edit)
    {
        const string stuck =
            "cannot take the new value. Give it a setter, or an init accessor if you edit a copy, and a type that can hold the value";
        var (start, end, length) = (
            accessor.GetStart(edited),
            accessor.GetEnd(edited),
            accessor.GetDuration(edited)
        );
        if (!IsWritten(start, edit.Start))
            throw Refuse(start.Day != edit.Start.Day ? EventRole.Date : EventRole.Start, stuck);
        if (edit.End.HasValue && !end.HasValue && !length.IsGiven)
            throw Refuse(
                EventRole.End,
                "is missing or has no setter, and so is the duration. The record needs one of them to be resized"
            );
        if (end.HasValue && !IsWritten(end, edit.End))
            throw Refuse(EventRole.End, stuck);
        if (
            !edit.Start.HasValue
            && length.IsGiven
            && Elapsed(length) == oldLength
            && (edit.Duration - oldLength)?.Duration() >= TimeSpan.FromMinutes(1)
        )
            throw Refuse(EventRole.Duration, stuck);
        if (edit.Slot is { } slot && (accessor.GetSlot(edited) ?? "") != slot)
            throw Refuse(
                EventRole.Slot,
                $"cannot take the slot '{slot}'. Give it a setter, and use a value of its type"
            );
        if (
            edit.ChangesRepeat
            && (accessor.GetRepeat(edited)?.ToString() ?? accessor.GetRepeatText(edited) ?? "")
                != (edit.Repeat?.ToString() ?? "")
        )
            throw Refuse(EventRole.Repeat, stuck);
        if (!Holds(accessor.GetExcludedDates(edited), edit.ExcludedDates))
            throw Refuse(
                EventRole.ExcludedDates,
                "is missing (a series needs an [EventExcludedDates] member to let one occurrence go), or "
                    + stuck
            );
        if (!Holds(accessor.GetAddedDates(edited), edit.AddedDates))
            throw Refuse(EventRole.AddedDates, stuck);

        // A wall-clock end cannot say "the second 02:15", and so may come out before its start.
        try
        {
            reader.TryRead(edited, Alone, out _);
        }
        catch (CalendarDataException fault)
        {
            throw new CalendarEditException(
                $"The record cannot hold these times. {fault.Cause}",
                fault.Member,
                fault
            );
        }
        return edited;
    }

    /// <summary>An event that reaches outside already may stay where it is, or come back.</summary>
    private void CheckAllowed(in Entry was, DayRange days)
    {
        var allowed = settings.Allowed;
        if (
            days.First < Math.Min(allowed.First, was.Days.First)
            || days.Last > Math.Max(allowed.Last, was.Days.Last)
            || !days.Touches(allowed)
        )
        {
            var (first, last) = (EventTime.OfDay(allowed.First), EventTime.OfDay(allowed.Last));
            throw new CalendarEditException(
                allowed.First == Epoch.MinDay ? $"Dates after {last} are not allowed."
                : allowed.Last == Epoch.MaxDay ? $"Dates before {first} are not allowed."
                : $"Only dates from {first} to {last} are allowed."
            );
        }
        if (
            !CalendarMonth
                .Supported(CalendarSystem.Iso)
                .Contains(IsOpenEnded ? days with { Last = days.First } : days)
        )
            throw new CalendarEditException(CalendarMonth.Unsupported(CalendarSystem.Iso));
    }
}
