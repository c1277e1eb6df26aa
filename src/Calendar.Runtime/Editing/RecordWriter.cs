using Calendaring.Events.Index;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>
/// Has the accessor write an edit, and reads the record back to see that it took. The accessor
/// writes only what has a setter, so a member that is computed from the others passes too.
/// </summary>
internal sealed class RecordWriter<T>(OriginalRecord<T> original)
{
    private const string CannotTake =
        "cannot take the new value. Give it a setter, or an init accessor if you edit a copy, "
        + "and a type that can hold the value";

    private EventAccessor<T> Accessor => original.Accessor;

    public CalendarEditException AllDayIsFixed() =>
        new($"This {original.TypeName} has no [EventAllDay] member that can be set.")
        {
            IsForDeveloper = true,
        };

    /// <summary>A changed copy of the record.</summary>
    public T Copy(EventEdit edit) => WriteAndCheck(edit, () => Accessor.Copy(original.Item, edit));

    /// <summary>Changes the record itself, and puts it back as it was if that is refused.</summary>
    public void Apply(EventEdit edit)
    {
        var undo = UndoOf(edit);
        try
        {
            WriteAndCheck(edit, ChangeInPlace);
        }
        catch (CalendarEditException)
        {
            Accessor.Apply(original.Item, undo);
            throw;
        }

        T ChangeInPlace()
        {
            Accessor.Apply(original.Item, edit);
            return original.Item;
        }
    }

    private static bool IsWritten(EventTime found, EventTime wanted)
    {
        if (!wanted.HasValue)
            return true;
        if (!found.HasValue)
            return false;
        if (found.IsInstant)
            return found.UtcTicks == wanted.UtcTicks;

        var wantedWall = wanted.IsInstant ? Epoch.TicksOf(wanted.ToLocalDateTime()) : wanted.Ticks;
        return found.Ticks == wantedWall;
    }

    /// <summary>
    /// A list may hold each time as an instant, on the wall clock, or as its date.
    /// </summary>
    private static bool IsWritten(IEnumerable<EventTime>? found, IReadOnlyList<EventTime>? wanted)
    {
        if (wanted is null)
            return true;

        var written = (found ?? [])
            .Where(time => time.HasValue)
            .Select(time => time.IsInstant ? time.UtcTicks : time.Ticks)
            .ToHashSet();
        return written.Count <= wanted.Count && wanted.All(IsListed);

        bool IsListed(EventTime time) =>
            written.Contains(time.UtcTicks)
            || written.Contains(Epoch.TicksOf(time.ToLocalDateTime()))
            || written.Contains(Epoch.DayOf(time.ToLocalDate()) * TimeSpan.TicksPerDay);
    }

    /// <summary>The old values of just those members that an edit changes.</summary>
    private EventEdit UndoOf(EventEdit edit)
    {
        var repeats = original.Series?.Source;
        var undo = new EventEdit
        {
            IsAllDay = original.Entry.IsAllDay,
            Start = edit.Start.HasValue ? original.Start : default,
            End = edit.End.HasValue ? original.End : default,
            Duration = edit.Duration is null ? null : original.Length,
            Slot = edit.Slot is null ? null : original.Slot,
            ExcludedDates = edit.ExcludedDates is null ? null : repeats?.Excluded,
            AddedDates = edit.AddedDates is null ? null : repeats?.Added,
        };
        if (edit.ChangesRepeat)
            undo.SetRepeat(repeats?.Rule);
        return undo;
    }

    private T WriteAndCheck(EventEdit edit, Func<T> write)
    {
        // A series can be moved by a start that it excludes. This is asked first, since writing
        // may change the record itself.
        var wasShown =
            edit.Landing is { } landing && StartingLike(original.Item, landing.From) is not null;
        T edited;
        try
        {
            edited = write();
        }
        catch (OverflowException fault)
        {
            const string cause = "is of a type too small for the new length";
            throw original.Refuse(EventRole.Duration, cause, fault);
        }

        CheckStart(edited, edit);
        CheckEnd(edited, edit);
        CheckDuration(edited, edit);
        CheckSlot(edited, edit);
        CheckSeries(edited, edit);
        CheckAllDay(edited, edit);
        CheckReadable(edited);
        if (wasShown)
            CheckLanding(edited, edit);
        return edited;
    }

    private void CheckStart(T edited, EventEdit edit)
    {
        var start = Accessor.GetStart(edited);
        if (IsWritten(start, edit.Start))
            return;

        var stuck = start.Day == edit.Start.Day ? EventRole.Start : EventRole.Date;
        throw original.Refuse(stuck, CannotTake);
    }

    private void CheckEnd(T edited, EventEdit edit)
    {
        var end = Accessor.GetEnd(edited);
        if (end.HasValue && !IsWritten(end, edit.End))
            throw RefuseEnd(edit, CannotTake);

        var saysNoLength = !end.HasValue && original.LengthOf(edited) is null;
        var needsLength = edit.End.HasValue && edit.AllDay != true;
        if (needsLength && saysNoLength)
        {
            throw RefuseEnd(
                edit,
                "is missing or has no setter, and so is the duration. "
                    + "The record needs one of them to be resized"
            );
        }
    }

    /// <summary>
    /// A date with times of day cannot last longer than a day, which a person can mend.
    /// </summary>
    private CalendarEditException RefuseEnd(EventEdit edit, string cause)
    {
        var isTooLong = Accessor.HasRole(EventRole.Date) && edit.Duration >= TimeSpan.FromDays(1);
        var reason = isTooLong ? original.Records.Settings.Text.EditCannotHold : null;
        return original.Refuse(EventRole.End, cause, reason: reason);
    }

    /// <summary>A member that counts whole minutes may not show a smaller change.</summary>
    private void CheckDuration(T edited, EventEdit edit)
    {
        var wantedChange = (edit.Duration - original.Length)?.Duration();
        var shouldChange = edit.ChangesLength && wantedChange >= TimeSpan.FromMinutes(1);
        if (shouldChange && original.LengthOf(edited) == original.Length)
            throw original.Refuse(EventRole.Duration, CannotTake);
    }

    private void CheckSlot(T edited, EventEdit edit)
    {
        if (edit.Slot is null || SlotOf(edited) == edit.Slot)
            return;

        if (!Accessor.HasRole(EventRole.Slot))
        {
            var message = $"This {original.TypeName} has no [EventSlot] member for '{edit.Slot}'.";
            throw new CalendarEditException(message) { IsForDeveloper = true };
        }

        throw original.Refuse(
            EventRole.Slot,
            $"cannot take the slot '{edit.Slot}'. Give it a setter, and use a value of its type"
        );
    }

    private void CheckSeries(T edited, EventEdit edit)
    {
        if (edit.ChangesRepeat && RuleOf(edited) != (edit.Repeat?.ToString() ?? ""))
            throw original.Refuse(EventRole.Repeat, CannotTake);

        if (!IsWritten(Accessor.GetExcludedDates(edited), edit.ExcludedDates))
        {
            throw original.Refuse(
                EventRole.ExcludedDates,
                "is missing (a series needs an [EventExcludedDates] member to let one occurrence "
                    + $"go), or {CannotTake}"
            );
        }

        if (!IsWritten(Accessor.GetAddedDates(edited), edit.AddedDates))
            throw original.Refuse(EventRole.AddedDates, CannotTake);
    }

    /// <summary>
    /// A wall-clock end cannot say "the second 02:15", and so may come out before its start.
    /// </summary>
    private void CheckReadable(T edited)
    {
        try
        {
            original.Reader.TryRead(edited, OriginalRecord<T>.NoPosition, out _);
        }
        catch (CalendarDataException fault)
        {
            throw Refusals.CannotHold(original.Records.Settings, fault);
        }
    }

    private void CheckAllDay(T edited, EventEdit edit)
    {
        if (edit.AllDay is { } wanted && Accessor.IsAllDay(edited) != wanted)
            throw AllDayIsFixed();
    }

    /// <summary>The last word on any edit: the occurrence is where it was meant to be.</summary>
    private void CheckLanding(T edited, EventEdit edit)
    {
        var wanted = edit.Landing!.To;
        if (StartingLike(edited, wanted) is { } found && HasWantedEnd(found))
            return;

        var settings = original.Records.Settings;
        throw original.Series is null
            ? Refusals.CannotHold(settings)
            : Refusals.SeriesCannotFollow(settings);

        // A wall-clock end in the second pass of a repeated hour is read back as the first.
        bool HasWantedEnd(Entry landed) =>
            !edit.End.HasValue || NewTimes.IsSameMinute(landed.UtcEnd, wanted.UtcEnd);
    }

    private Entry? StartingLike(T item, Entry entry)
    {
        var occurrences = original.Records.Alone(item).StartingOn(entry.Days.First);
        return Array.Find(occurrences, found => found.Entry.UtcStart == entry.UtcStart)?.Entry;
    }

    private string SlotOf(T item) => Accessor.GetSlot(item) ?? "";

    private string RuleOf(T item) =>
        Accessor.GetRepeat(item)?.ToString() ?? Accessor.GetRepeatText(item) ?? "";
}
