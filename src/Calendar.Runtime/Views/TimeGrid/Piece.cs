using Calendaring.Events.Index;
using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.TimeGrid;

/// <summary>A timed event cut at midnight, in wall-clock minutes of one day.</summary>
/// <param name="Place">The event's place in the grid's window.</param>
/// <param name="Start">Its first minute.</param>
/// <param name="End">The minute after its last.</param>
internal readonly record struct Piece(int Place, int Start, int End)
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
        var goesOn = day < entry.Days.Last;
        var end = goesOn ? MinutesPerDay : DayMinutes.FromTicks(entry.WallEnd - midnight);

        // A clock set back can put the end at or before the start.
        if (end <= start)
        {
            var elapsed = DayMinutes.FromTicks(entry.UtcEnd - utcStart);
            end = Math.Min(MinutesPerDay, start + elapsed);
        }
        return new Piece(place, start, end);
    }

    /// <summary>The same, where a day runs from one turn of the hours to the next.</summary>
    public static Piece OfNight(int place, in Entry entry, int day, VisibleHours hours)
    {
        // A clock set back can put the end at or before the start.
        var isSetBack = entry.WallEnd <= entry.WallStart;
        var wallEnd = isSetBack ? entry.WallStart + entry.UtcEnd - entry.UtcStart : entry.WallEnd;
        return new Piece(place, MinuteOf(entry.WallStart), MinuteOf(wallEnd));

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

    /// <summary>Whether an event of these days began before the top of a day's hours.</summary>
    public bool ContinuesBefore(DayRange days, int day, VisibleHours hours) =>
        days.First < day || Start < hours.FirstMinute;

    /// <summary>Whether an event of these days goes on past the bottom of a day's hours.</summary>
    public bool ContinuesAfter(DayRange days, int day, VisibleHours hours) =>
        days.Last > day || End > hours.LastMinute;

    public bool Touches(VisibleHours hours) => !IsBefore(hours) && !IsAfter(hours);
}
