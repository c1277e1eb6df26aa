using Calendaring.Events.Index;
using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Editing;

/// <summary>
/// Works out what a move or a resize changes in one record. Each method takes the occurrence that
/// was dragged, which for a single record is its own entry. A series changes as a whole.
/// </summary>
internal sealed class RecordEditor<T>(OriginalRecord<T> original)
{
    private CalendarSettings Settings => original.Records.Settings;

    private ZoneClock CalendarClock => original.Reader.CalendarClock;

    /// <summary>Moves the record as far as it takes to bring the occurrence to a start.</summary>
    public EventEdit Move(in Entry occurrence, LocalDateTime start, string? slot)
    {
        var wallStart = Epoch.TicksOf(start);
        var edit = occurrence.IsAllDay
            ? MoveAllDay(occurrence, Epoch.DayOf(wallStart))
            : MoveTimed(occurrence, wallStart);
        edit.Slot = slot;

        if (original.Series is { } series)
            SeriesMove.Complete(edit, new SeriesTimes(series, original.Start));
        return edit;
    }

    /// <summary>Gives the record the length that brings the occurrence to an end.</summary>
    public EventEdit Resize(in Entry occurrence, LocalDateTime end)
    {
        var wallEnd = Epoch.TicksOf(end);
        return occurrence.IsAllDay
            ? ResizeAllDay(occurrence, lastDay: Epoch.DayOf(wallEnd - 1))
            : ResizeTimed(occurrence, wallEnd);
    }

    private EventEdit MoveAllDay(in Entry occurrence, int firstDay)
    {
        var shift = firstDay - occurrence.Days.First;
        var lastDay = occurrence.IsOpenEnded ? occurrence.Days.Last : occurrence.Days.Last + shift;
        AllowedDays.Check(Settings.Allowed, occurrence, new DayRange(firstDay, lastDay));
        return original.StartingOn(original.Entry.Days.First + shift);
    }

    private EventEdit MoveTimed(in Entry occurrence, long wallStart)
    {
        var start = SnapToUtc(wallStart, occurrence.WallStart, occurrence.UtcStart);
        var elapsed = occurrence.UtcEnd - occurrence.UtcStart;
        var end = original.Entry.IsOpenEnded ? original.Entry.UtcEnd : start + elapsed;
        CheckAllowed(occurrence, start, end);

        if (original.Series is null || occurrence.UtcStart == original.Entry.UtcStart)
            return original.StartingAt(start);

        // The series' own start goes as far on its wall clock as the occurrence does.
        var clock = new ZoneClock(original.Series.Zone);
        var shift = clock.ToWall(start) - clock.ToWall(occurrence.UtcStart);
        return original.StartingAt(clock.ToUtc(clock.ToWall(original.Entry.UtcStart) + shift));
    }

    private EventEdit ResizeAllDay(in Entry occurrence, int lastDay)
    {
        var days = occurrence.Days with { Last = lastDay };
        if (days.Count < 1)
            throw new CalendarEditException("The new end is not after the start.");

        AllowedDays.Check(Settings.Allowed, occurrence, days);
        return original.LastingDays(days.Count);
    }

    private EventEdit ResizeTimed(in Entry occurrence, long wallEnd)
    {
        var end = SnapToUtc(wallEnd, occurrence.WallEnd, occurrence.UtcEnd);
        if (end < occurrence.UtcStart)
            throw new CalendarEditException("The new end is before the start.");

        CheckAllowed(occurrence, occurrence.UtcStart, end);
        return original.Lasting(end - occurrence.UtcStart);
    }

    /// <summary>
    /// A time that does not change stays the same instant, in a repeated hour too.
    /// </summary>
    private long SnapToUtc(long wall, long oldWall, long oldUtc) =>
        wall == oldWall
            ? oldUtc
            : CalendarClock.ToUtc(Snap.To(wall, oldWall, Settings.SnapMinutes));

    private void CheckAllowed(in Entry occurrence, long utcStart, long utcEnd)
    {
        var edited = Entry.Timed(occurrence.Position, utcStart, utcEnd, CalendarClock);
        AllowedDays.Check(Settings.Allowed, occurrence, edited.Days);
    }
}
