using Calendaring.Events.Index;
using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.TimeGrid;

/// <summary>A timed event cut at midnight, in wall-clock minutes of one day.</summary>
/// <param name="Place">The event's place in the grid's window.</param>
/// <param name="Start">Its first minute.</param>
/// <param name="End">The minute after its last.</param>
/// <param name="IsFirst">Whether the day is the event's first.</param>
/// <param name="IsLast">Whether the day is the event's last.</param>
internal readonly record struct Piece(int Place, int Start, int End, bool IsFirst, bool IsLast)
{
    /// <summary>The part of an event that lies in one of the days that it touches.</summary>
    public static Piece Of(int place, in Entry entry, int day, ZoneClock clock)
    {
        var midnight = day * TicksPerDay;
        var isFirstDay = day == entry.Days.First;
        var utcStart = isFirstDay ? entry.UtcStart : clock.StartOfDay(day);
        var wallStart = isFirstDay ? entry.WallStart : clock.ToWall(utcStart);

        // A day that the zone skips altogether starts at the next midnight, which counts as 0.
        var isSkipped = wallStart - midnight >= TicksPerDay;
        var start = isSkipped ? 0 : DayMinutes.FromTicks(wallStart - midnight);
        var isLastDay = day == entry.Days.Last;
        var end = isLastDay ? DayMinutes.FromTicks(entry.WallEnd - midnight) : MinutesPerDay;

        // A clock set back can put the end at or before the start.
        if (end <= start)
        {
            var elapsed = DayMinutes.FromTicks(entry.UtcEnd - utcStart);
            end = Math.Min(MinutesPerDay, start + elapsed);
        }
        return new Piece(place, start, end, isFirstDay, isLastDay);
    }

    /// <summary>The same, where a day runs from one turn of the hours to the next.</summary>
    public static Piece OfNight(int place, in Entry entry, int day, VisibleHours hours)
    {
        // A clock set back can put the end at or before the start.
        var isSetBack = entry.WallEnd <= entry.WallStart;
        var wallEnd = isSetBack ? entry.WallStart + entry.UtcEnd - entry.UtcStart : entry.WallEnd;
        var days = hours.DaysOf(entry);
        return new Piece(
            place,
            MinuteOf(entry.WallStart),
            MinuteOf(wallEnd),
            IsFirst: day == days.First,
            IsLast: day == days.Last
        );

        int MinuteOf(long wallTicks)
        {
            var minute = (wallTicks - Epoch.Midnight(day)) / TicksPerMinute;
            return (int)Math.Clamp(minute, hours.TurnMinute, hours.LastMinute);
        }
    }

    /// <summary>A piece of no length at the very top of the hours is not before them.</summary>
    public bool IsBefore(VisibleHours hours) =>
        Start < hours.FirstMinute && End <= hours.FirstMinute;

    public bool IsAfter(VisibleHours hours) => Start >= hours.LastMinute;

    /// <summary>Whether the event began before the top of the day's hours.</summary>
    public bool ContinuesBefore(VisibleHours hours) => !IsFirst || Start < hours.FirstMinute;

    /// <summary>Whether the event goes on past the bottom of the day's hours.</summary>
    public bool ContinuesAfter(VisibleHours hours) => !IsLast || End > hours.LastMinute;

    public bool Touches(VisibleHours hours) => !IsBefore(hours) && !IsAfter(hours);
}
