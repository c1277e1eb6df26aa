using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.TimeGrid;

/// <summary>
/// A timed event cut at midnight, in wall-clock minutes of one day. Pieces sort as cards are
/// packed.
/// </summary>
internal readonly record struct Piece<T>(Occurrence<T> Event, int Start, int End)
    : IComparable<Piece<T>>
{
    /// <summary>The part of an event that lies in one of the days that it touches.</summary>
    public static Piece<T> Of(Occurrence<T> occurrence, int day, ZoneClock clock)
    {
        ref readonly var entry = ref occurrence.Entry;
        var midnight = day * TicksPerDay;
        var isFirstDay = day == entry.Days.First;
        var utcStart = isFirstDay ? entry.UtcStart : clock.StartOfDay(day);
        var wallStart = isFirstDay ? entry.WallStart : clock.ToWall(utcStart);

        // A day that the zone skips altogether starts at the next midnight, which counts as 0.
        var start = DayMinutes.FromTicks(wallStart - midnight) % MinutesPerDay;
        var goesOn = day < entry.Days.Last;
        var end = goesOn ? MinutesPerDay : DayMinutes.FromTicks(entry.WallEnd - midnight);

        // A clock set back can put the end at or before the start.
        if (end <= start)
        {
            var elapsed = DayMinutes.FromTicks(entry.UtcEnd - utcStart);
            end = Math.Min(MinutesPerDay, start + elapsed);
        }
        return new Piece<T>(occurrence, start, end);
    }

    /// <summary>The same, where a day runs from one turn of the hours to the next.</summary>
    public static Piece<T> OfNight(Occurrence<T> occurrence, int day, VisibleHours hours)
    {
        ref readonly var entry = ref occurrence.Entry;

        // A clock set back can put the end at or before the start.
        var isSetBack = entry.WallEnd <= entry.WallStart;
        var wallEnd = isSetBack ? entry.WallStart + entry.UtcEnd - entry.UtcStart : entry.WallEnd;
        return new Piece<T>(occurrence, MinuteOf(entry.WallStart), MinuteOf(wallEnd));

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

    public bool Touches(VisibleHours hours) => !IsBefore(hours) && !IsAfter(hours);

    /// <summary>
    /// By start, then longer first, then in input order, then in a series' order.
    /// </summary>
    public int CompareTo(Piece<T> other)
    {
        if (Start != other.Start)
            return Start - other.Start;
        if (End != other.End)
            return other.End - End;

        ref readonly var entry = ref Event.Entry;
        ref readonly var otherEntry = ref other.Event.Entry;
        if (entry.Position != otherEntry.Position)
            return entry.Position - otherEntry.Position;
        return entry.UtcStart.CompareTo(otherEntry.UtcStart);
    }
}
