using System.Runtime.InteropServices;
using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>Where one occurrence of a record lies, in the calendar's zone.</summary>
/// <param name="Position">The record's place in the input.</param>
/// <param name="UtcStart">UTC ticks.</param>
/// <param name="UtcEnd">UTC ticks, exclusive.</param>
/// <param name="StartOffsetSeconds">The zone's offset at the start, in seconds.</param>
/// <param name="EndOffsetSeconds">The zone's offset at the end, in seconds.</param>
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

    public long WallStart => UtcStart + StartOffsetSeconds * TimeSpan.TicksPerSecond;

    public long WallEnd => UtcEnd + EndOffsetSeconds * TimeSpan.TicksPerSecond;

    /// <summary>Whether the end is the greatest that its type has, give or take a zone.</summary>
    public bool IsOpenEnded => Days.Last >= Epoch.MaxDay - 1;

    public static Entry Timed(int position, long start, long end, ZoneClock clock)
    {
        (start, end) = (clock.Clamp(start), clock.Clamp(end));
        var (startOffset, endOffset) = (clock.OffsetSecondsAt(start), clock.OffsetSecondsAt(end));
        var first = Epoch.DayOf(start + startOffset * TimeSpan.TicksPerSecond);
        var last = Math.Max(first, Epoch.DayOf(clock.ToWall(end - 1)));
        return new(position, start, end, startOffset, endOffset, new(first, last), IsAllDay: false);
    }

    public static Entry AllDay(int position, DayRange days, ZoneClock clock)
    {
        days = new(Math.Min(days.First, Epoch.MaxDay), Math.Min(days.Last, Epoch.MaxDay));
        var (start, end) = (
            clock.Clamp(clock.StartOfDay(days.First)),
            clock.Clamp(clock.StartOfDay(days.Last + 1))
        );
        return new(
            position,
            start,
            end,
            clock.OffsetSecondsAt(start),
            clock.OffsetSecondsAt(end),
            days,
            IsAllDay: true
        );
    }
}
