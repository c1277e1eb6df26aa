namespace Calendaring;

/// <summary>Works out one edit of one record, has the accessor write it, and reads the record back to see that it took.</summary>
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

    public RecordEditor(EventCalendar<T> calendar, T item)
    {
        ArgumentNullException.ThrowIfNull(item);
        (accessor, settings, this.item) = (calendar.Accessor, calendar.Settings, item);
        reader = new(accessor, settings.Zone);
        if (!reader.TryRead(item, Alone, out old))
            throw Refuse(EventRole.Start, "is null, so the record has no time to change. Give it a start first");
        (oldStart, oldEnd) = (accessor.GetStart(item), accessor.GetEnd(item));
        oldLength = accessor.GetDuration(item) is { IsGiven: true } length ? Elapsed(length) : null;
        recordClock = reader.ClockOf(item, Alone, oldStart);
    }

    private ZoneClock Clock => reader.CalendarClock;

    private bool IsOpenEnded => old.IsOpenEnded;

    public EventEdit Move(LocalDateTime start, string? slot)
    {
        var wall = Epoch.TicksOf(start);
        var edit = new EventEdit { IsAllDay = old.IsAllDay, Slot = slot };
        var writesEnd = oldEnd.HasValue && !IsOpenEnded;
        if (old.IsAllDay)
        {
            var shift = Epoch.DayOf(wall) - old.Days.First;
            CheckAllowed(new(old.Days.First + shift, old.Days.Last + (IsOpenEnded ? 0 : shift)));
            edit.Start = oldStart.OnDay(oldStart.Day + shift);
            if (writesEnd)
                (edit.End, edit.Duration) = (oldEnd.OnDay(oldEnd.Day + shift), TimeSpan.FromDays(old.Days.Count));
            return edit;
        }

        var from = wall == old.WallStart ? old.Start : Clock.ToUtc(Snap.To(wall, old.WallStart, settings.SnapMinutes));
        var until = IsOpenEnded ? old.End : from + (old.End - old.Start);
        CheckAllowed(Entry.Timed(Alone, from, until, Clock).Days);
        edit.Start = oldStart.At(from, recordClock);
        if (writesEnd)
            (edit.End, edit.Duration) = (oldEnd.At(until, recordClock), TimeSpan.FromTicks(until - from));
        return edit;
    }

    public EventEdit Resize(LocalDateTime end)
    {
        var (wall, like) = (Epoch.TicksOf(end), oldEnd.HasValue ? oldEnd : oldStart);
        if (old.IsAllDay)
        {
            var days = old.Days with { Last = Epoch.DayOf(wall - 1) };
            if (days.Count < 1)
                throw new CalendarEditException("The new end is not after the start.");
            CheckAllowed(days);
            return new() { IsAllDay = true, End = like.OnDay(days.Last + (accessor.HasExclusiveEnd ? 1 : 0)), Duration = TimeSpan.FromDays(days.Count) };
        }

        var until = wall == old.WallEnd ? old.End : Clock.ToUtc(Snap.To(wall, old.WallEnd, settings.SnapMinutes));
        if (until < old.Start)
            throw new CalendarEditException("The new end is before the start.");
        CheckAllowed(Entry.Timed(Alone, old.Start, until, Clock).Days);
        return new() { End = like.At(until, recordClock), Duration = TimeSpan.FromTicks(until - old.Start) };
    }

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
        };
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

    private static TimeSpan Elapsed(EventLength length) => TimeSpan.FromTicks(length.AddDateParts(0) + length.Ticks);

    private static bool IsWritten(EventTime found, EventTime wanted) => !wanted.HasValue || (found.HasValue && found.IsInstant
        ? found.UtcTicks == wanted.UtcTicks
        : found.HasValue && found.Ticks == (wanted.IsInstant ? Epoch.TicksOf(wanted.ToLocalDateTime()) : wanted.Ticks));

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

    /// <summary>The accessor writes only what has a setter. A member that is computed from the others passes too.</summary>
    private T Verify(T edited, EventEdit edit)
    {
        const string stuck = "cannot take the new value. Give it a setter, or an init accessor if you edit a copy, and a type that can hold the value";
        var (start, end, length) = (accessor.GetStart(edited), accessor.GetEnd(edited), accessor.GetDuration(edited));
        if (!IsWritten(start, edit.Start))
            throw Refuse(start.Day != edit.Start.Day ? EventRole.Date : EventRole.Start, stuck);
        if (edit.End.HasValue && !end.HasValue && !length.IsGiven)
            throw Refuse(EventRole.End, "is missing or has no setter, and so is the duration. The record needs one of them to be resized");
        if (end.HasValue && !IsWritten(end, edit.End))
            throw Refuse(EventRole.End, stuck);
        if (!edit.Start.HasValue && length.IsGiven && Elapsed(length) == oldLength && (edit.Duration - oldLength)?.Duration() >= TimeSpan.FromMinutes(1))
            throw Refuse(EventRole.Duration, stuck);
        if (edit.Slot is { } slot && (accessor.GetSlot(edited) ?? "") != slot)
            throw Refuse(EventRole.Slot, $"cannot take the slot '{slot}'. Give it a setter, and use a value of its type");

        // A wall-clock end cannot say "the second 02:15", and so may come out before its start.
        try
        {
            reader.TryRead(edited, Alone, out _);
        }
        catch (CalendarDataException fault)
        {
            throw new CalendarEditException($"The record cannot hold these times. {fault.Cause}", fault.Member, fault);
        }
        return edited;
    }

    /// <summary>An event that reaches outside already may stay where it is, or come back.</summary>
    private void CheckAllowed(DayRange days)
    {
        var allowed = settings.Allowed;
        if (days.First < Math.Min(allowed.First, old.Days.First) || days.Last > Math.Max(allowed.Last, old.Days.Last) || !days.Touches(allowed))
        {
            var (first, last) = (EventTime.OfDay(allowed.First), EventTime.OfDay(allowed.Last));
            throw new CalendarEditException(allowed.First == Epoch.MinDay ? $"Dates after {last} are not allowed."
                : allowed.Last == Epoch.MaxDay ? $"Dates before {first} are not allowed."
                : $"Only dates from {first} to {last} are allowed.");
        }
        if (!CalendarMonth.Supported(CalendarSystem.Iso).Contains(IsOpenEnded ? days with { Last = days.First } : days))
            throw new CalendarEditException(CalendarMonth.Unsupported(CalendarSystem.Iso));
    }

    private CalendarEditException Refuse(EventRole role, string cause, Exception? inner = null) =>
        new($"This {typeof(T).Name} cannot be edited: '{accessor.GetMemberName(role)}' {cause}.", accessor.GetMemberName(role), inner);
}
