using Calendaring.Events.Index;
using Calendaring.Layout;
using Calendaring.Time;
using Calendaring.Views.Closed;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.Timeline;

/// <summary>
/// The visible hours of a timeline's days, laid end to end. A position is a number of visible
/// minutes from the start of the row.
/// </summary>
internal sealed class TimelineAxis
{
    private readonly DayRange days;
    private readonly TimelineOptions options;

    public TimelineAxis(DayRange days, TimelineOptions options)
    {
        this.days = days;
        this.options = options;
        Hours = IsByHours
            ? VisibleHours.Between(options.FirstHour, options.LastHour, options.HoursPastMidnight)
            : VisibleHours.WholeDay;
    }

    public VisibleHours Hours { get; }

    public bool IsByHours => options.Scale == TimelineScale.Hours;

    private int Length => days.Count * Hours.Length;

    /// <summary>A position or a length, as a fraction of the row.</summary>
    public double Fraction(int minutes) => (double)minutes / Length;

    /// <summary>A time that is not in view lies at the edge of its day, or of the row.</summary>
    public int PositionOf(int day, int minute)
    {
        if (minute < Hours.TurnMinute)
            return PositionOf(day - 1, minute + MinutesPerDay);

        if (day < days.First)
            return 0;
        if (day > days.Last)
            return Length;

        var intoDay = Math.Clamp(minute, Hours.FirstMinute, Hours.LastMinute) - Hours.FirstMinute;
        return (day - days.First) * Hours.Length + intoDay;
    }

    /// <summary>The day, and the minute of it, that starts at a position.</summary>
    public (int Day, int Minute) TimeAt(int position)
    {
        var day = days.First + position / Hours.Length;
        var minute = Hours.FirstMinute + position % Hours.Length;
        return (day + minute / MinutesPerDay, minute % MinutesPerDay);
    }

    /// <summary>The positions that are drawn as closed, in order.</summary>
    public List<ClosedPart> PositionsOf(ClosedSchedule closed)
    {
        var positions = new List<ClosedPart>();
        foreach (var day in days.Days)
        {
            // By days, a bar fills its day, and so would seem to lie in the closed night.
            var showsAll = IsByHours || closed.Covers(day);
            foreach (var (start, end, title) in closed.PartsOn(day, Hours))
            {
                var part = new ClosedPart(PositionOf(day, start), PositionOf(day, end), title);
                if (showsAll || title is not null)
                    part.AppendTo(positions);
            }
        }
        return positions;
    }

    /// <summary>The positions that an event is drawn over.</summary>
    public Extent SpanOf(in Entry entry) =>
        IsByHours && !entry.IsAllDay ? SpanOfTimes(entry) : SpanOfDays(entry.Days);

    /// <summary>Whether an event starts before the row, or before its first day's hours.</summary>
    public bool CutsStart(in Entry entry)
    {
        var firstDay = Hours.DaysOf(entry).First;
        if (firstDay < days.First)
            return true;

        var ticksIntoFirstDay = entry.WallStart - firstDay * TicksPerDay;
        return !entry.IsAllDay && ticksIntoFirstDay < Hours.FirstMinute * TicksPerMinute;
    }

    /// <summary>Whether an event ends after the row, or after its last day's hours.</summary>
    public bool CutsEnd(in Entry entry)
    {
        var lastDay = Hours.DaysOf(entry).Last;
        if (lastDay > days.Last)
            return true;

        var ticksIntoLastDay = entry.WallEnd - lastDay * TicksPerDay;
        return !entry.IsAllDay && ticksIntoLastDay > Hours.LastMinute * TicksPerMinute;
    }

    private Extent SpanOfDays(DayRange touched) =>
        new(
            PositionOf(touched.First, Hours.FirstMinute),
            PositionOf(touched.Last, Hours.LastMinute)
        );

    private Extent SpanOfTimes(in Entry entry)
    {
        // A clock set back can put the end at or before the start.
        var wallEnd = entry.WallEnd;
        if (wallEnd <= entry.WallStart)
            wallEnd = entry.WallStart + entry.UtcEnd - entry.UtcStart;

        var start = PositionOf(entry.Days.First, Epoch.MinuteOfDay(entry.WallStart));
        var end = PositionOf(Epoch.DayOf(wallEnd), Epoch.MinuteOfDay(wallEnd));

        // A short bar grows forwards, or backwards where the row ends.
        var leastLength = Math.Min(options.MinMinutes, Length);
        start = Math.Min(start, Length - leastLength);
        return new Extent(start, Math.Max(start + leastLength, end));
    }
}
