using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Calendaring.Availability;
using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>Where one occurrence of a record lies, in the calendar's zone.</summary>
/// <param name="Position">The record's place in the input.</param>
/// <param name="UtcStart">Its first instant, in ticks.</param>
/// <param name="UtcEnd">The first instant after it, in ticks.</param>
/// <param name="StartOffsetSeconds">The zone's offset at the start.</param>
/// <param name="EndOffsetSeconds">The zone's offset at the end.</param>
/// <param name="Days">The days that it touches.</param>
/// <param name="IsAllDay">Whether it has dates and no times.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Entry(
    int Position,
    long UtcStart,
    long UtcEnd,
    int StartOffsetSeconds,
    int EndOffsetSeconds,
    DayRange Days,
    bool IsAllDay
)
{
    public bool IsRepeating { get; init; }

    /// <summary>The start in ticks of the calendar's wall clock.</summary>
    public long WallStart => UtcStart + StartOffsetSeconds * TimeSpan.TicksPerSecond;

    /// <summary>The end in ticks of the calendar's wall clock.</summary>
    public long WallEnd => UtcEnd + EndOffsetSeconds * TimeSpan.TicksPerSecond;

    /// <summary>The start with its offset, or the first date if all-day.</summary>
    public EventTime IsoStart =>
        IsAllDay
            ? EventTime.OfDay(Days.First)
            : new EventTime(TimeForm.Offset, WallStart, StartOffsetSeconds);

    public Stretch Time => new(UtcStart, UtcEnd);

    public long ElapsedTicks => UtcEnd - UtcStart;

    /// <summary>Whether the end is the greatest that its type has, give or take a zone.</summary>
    public bool IsOpenEnded => Days.Last >= Epoch.MaxDay - 1;

    /// <summary>An entry between two instants, which are kept to what Noda Time can show.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Entry Timed(int position, long utcStart, long utcEnd, ZoneClock clock)
    {
        if (clock.KnownOffsetSeconds(utcStart, utcEnd) is not { } offset)
            return TimedAnywhere(position, utcStart, utcEnd, clock);

        var offsetTicks = offset * TimeSpan.TicksPerSecond;
        var days = DaysBetween(utcStart + offsetTicks, lastWallTick: utcEnd - 1 + offsetTicks);
        return new Entry(position, utcStart, utcEnd, offset, offset, days, IsAllDay: false);
    }

    /// <summary>An entry of whole days, which are kept to what Noda Time can show.</summary>
    public static Entry AllDay(int position, DayRange days, ZoneClock clock)
    {
        days = new DayRange(Math.Min(days.First, Epoch.MaxDay), Math.Min(days.Last, Epoch.MaxDay));
        var utcStart = clock.Clamp(clock.StartOfDay(days.First));
        var utcEnd = clock.Clamp(clock.StartOfDay(days.Last + 1));
        var startOffset = clock.OffsetSecondsAt(utcStart);
        var endOffset = clock.OffsetSecondsAt(utcEnd);
        return new Entry(position, utcStart, utcEnd, startOffset, endOffset, days, IsAllDay: true);
    }

    /// <summary>Also across a change of the clocks, and at the ends of time.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Entry TimedAnywhere(int position, long utcStart, long utcEnd, ZoneClock clock)
    {
        utcStart = clock.Clamp(utcStart);
        utcEnd = clock.Clamp(utcEnd);
        var startOffset = clock.OffsetSecondsAt(utcStart);
        var endOffset = clock.OffsetSecondsAt(utcEnd);
        var wallStart = utcStart + startOffset * TimeSpan.TicksPerSecond;
        var days = DaysBetween(wallStart, lastWallTick: clock.ToWall(utcEnd - 1));
        return new Entry(position, utcStart, utcEnd, startOffset, endOffset, days, IsAllDay: false);
    }

    /// <summary>By its last tick, an end at midnight does not touch the day that begins then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DayRange DaysBetween(long wallStart, long lastWallTick)
    {
        var firstDay = Epoch.DayOf(wallStart);
        var isOneDay = lastWallTick < Epoch.Midnight(firstDay + 1);
        return new DayRange(firstDay, isOneDay ? firstDay : Epoch.DayOf(lastWallTick));
    }
}
