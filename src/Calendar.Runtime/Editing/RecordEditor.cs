using Calendaring.Editing.Repeats;
using Calendaring.Events.Access;
using Calendaring.Events.Index;
using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>
/// Works out what a move or a resize changes in one record. A series changes as a whole.
/// </summary>
/// <param name="original">The record.</param>
/// <param name="occurrence">
/// The one that was dragged. A single record has only its own entry.
/// </param>
internal sealed class RecordEditor<T>(OriginalRecord<T> original, Entry occurrence)
{
    private CalendarSettings Settings => original.Records.Settings;

    private ZoneClock CalendarClock => original.Reader.CalendarClock;

    /// <summary>Moves the record as far as it takes to bring the occurrence to a start.</summary>
    public EventEdit Move(LocalDateTime start, string? slot)
    {
        var edit = MoveTo(Moved(Epoch.TicksOf(start)));
        edit.Slot = slot;
        return edit;
    }

    /// <summary>Gives the record the length that brings the occurrence to an end.</summary>
    public EventEdit Resize(LocalDateTime end) =>
        MoveAndResize(Ended(occurrence, Epoch.TicksOf(end)));

    /// <summary>
    /// Brings either end of the occurrence, or both, to new times of the same kind.
    /// </summary>
    public EventEdit Place(NewTimes times, string? slot)
    {
        var moved = Moved(times.WallStart + Seconds(occurrence.WallStart));
        var edit =
            times.WallEnd is { } end && !IsWhereItEndsByItself(moved, times)
                ? MoveAndResize(Ended(moved, end + Seconds(occurrence.WallEnd)))
                : MoveTo(moved);
        edit.Slot = slot;
        return edit;
    }

    /// <summary>The part of a time that a page does not show, and that an edit keeps.</summary>
    private long Seconds(long wall) =>
        occurrence.IsAllDay ? 0 : Epoch.TickOfDay(wall) % TimeSpan.TicksPerMinute;

    /// <summary>A length in days or months is not the same length everywhere.</summary>
    private bool IsWhereItEndsByItself(in Entry moved, NewTimes times) =>
        times.Describes(moved) && original.KeepsItsLengthAt(moved);

    /// <summary>
    /// The occurrence from another start, with its elapsed length or number of days.
    /// </summary>
    private Entry Moved(long wallStart)
    {
        if (occurrence.IsAllDay)
        {
            var days = DayRange.From(Epoch.DayOf(wallStart), occurrence.Days.Count);
            if (occurrence.IsOpenEnded)
                days = days with { Last = occurrence.Days.Last };
            return AllDay(days);
        }

        var start = SnapToUtc(wallStart, occurrence.WallStart, occurrence.UtcStart);
        var end = occurrence.IsOpenEnded ? occurrence.UtcEnd : start + occurrence.ElapsedTicks;
        return Timed(start, end);
    }

    /// <summary>An occurrence with another end.</summary>
    private Entry Ended(in Entry started, long wallEnd)
    {
        if (occurrence.IsAllDay)
        {
            var days = started.Days with { Last = Epoch.DayOf(wallEnd - 1) };
            return days.Count > 0 ? AllDay(days) : throw Refusals.EndsEarly(Settings);
        }

        // An end that a move takes along is as far off the steps as it was.
        var end = NewTimes.IsSameMinute(wallEnd, started.WallEnd)
            ? started.UtcEnd
            : SnapToUtc(wallEnd, occurrence.WallEnd, occurrence.UtcEnd);
        if (end < started.UtcStart)
            throw Refusals.EndsEarly(Settings);
        return Timed(started.UtcStart, end);
    }

    private EventEdit MoveAndResize(in Entry target)
    {
        var edit = MoveTo(target);
        original.SetLength(edit, like: target);
        return edit;
    }

    /// <summary>
    /// The edit of the record's start that brings the occurrence to the target's.
    /// </summary>
    private EventEdit MoveTo(in Entry target)
    {
        AllowedDays.Check(Settings, occurrence, target.Days);

        EventEdit edit;
        if (target.UtcStart == occurrence.UtcStart)
            edit = new EventEdit { IsAllDay = occurrence.IsAllDay };
        else if (original.Series is null)
            edit = original.PlacedAt(target);
        else
            edit = SeriesMove<T>.Plan(original, occurrence, target);

        edit.Landing = new Landing(occurrence, target);
        return edit;
    }

    /// <summary>
    /// A time that does not change stays the same instant, in a repeated hour too.
    /// </summary>
    private long SnapToUtc(long wall, long oldWall, long oldUtc) =>
        wall == oldWall
            ? oldUtc
            : CalendarClock.ToUtc(Snap.To(wall, oldWall, Settings.SnapMinutes));

    private Entry AllDay(DayRange days) => Entry.AllDay(occurrence.Position, days, CalendarClock);

    private Entry Timed(long utcStart, long utcEnd) =>
        Entry.Timed(occurrence.Position, utcStart, utcEnd, CalendarClock);
}
