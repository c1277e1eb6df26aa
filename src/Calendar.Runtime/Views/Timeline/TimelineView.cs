using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Layout;
using Calendaring.Time;
using Calendaring.Views;
using Calendaring.Views.Pages;

namespace Calendaring;

/// <summary>Slots down, and time across.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class TimelineView<T> : CalendarView<T, TimelineView<T>>
{
    internal TimelineView(RecordSet<T> records, DayRange range, TimelineOptions options)
        : base(records, range, Paging.For(range, records.Settings.Formats.System))
    {
        Options = options;
        (FirstMinute, LastMinute) = ByHours
            ? VisibleHours.Minutes(options.FirstHour, options.LastHour)
            : (0, 1440);
        var slots = Slots.Of(records, 1);
        var bySlot = records.Touching(range).ToLookup(slots.IndexOf);
        Rows = [.. slots.All.Select((slot, i) => new TimelineRow<T>(this, slot, bySlot[i]))];
        Days =
        [
            .. records
                .TotalsByDay(range)
                .Select((totals, i) => new TimelineDay(this, range.First + i, totals)),
        ];
        Hours = ByHours
            ?
            [
                .. Enumerable
                    .Range(options.FirstHour, options.LastHour - options.FirstHour)
                    .Select(hour => Settings.Formats.TimeOfDay(hour * 60)),
            ]
            : [];
    }

    /// <summary>The options that it was made with.</summary>
    public TimelineOptions Options { get; }

    /// <summary>
    /// A row for each slot of the whole calendar, declared ones too, and a last one for records
    /// with no slot.
    /// </summary>
    public IReadOnlyList<TimelineRow<T>> Rows { get; }

    /// <summary>The days across.</summary>
    public IReadOnlyList<TimelineDay> Days { get; }

    /// <summary>The labels of the hours in each day; none if the scale is days.</summary>
    public IReadOnlyList<string> Hours { get; }

    /// <summary>The minute that each day starts at.</summary>
    public int FirstMinute { get; }

    /// <summary>The minute that each day ends at.</summary>
    public int LastMinute { get; }

    /// <summary>Where the current time lies, as a fraction of a row; null if not in view.</summary>
    public double? NowLeft =>
        Range.Contains(TodayNumber)
        && Now.Hour * 60 + Now.Minute is var minute
        && minute >= FirstMinute
        && minute < LastMinute
            ? (double)Position(TodayNumber, minute) / Length
            : null;

    /// <summary>The visible minutes of all the days.</summary>
    internal int Length => Range.Count * (LastMinute - FirstMinute);

    private bool ByHours => Options.Scale == TimelineScale.Hours;

    /// <summary>The visible minutes that an event is drawn over.</summary>
    internal Extent SpanOf(in Entry entry)
    {
        if (!ByHours || entry.IsAllDay)
            return new(Position(entry.Days.First, 0), Position(entry.Days.Last, 1440));

        // A clock set back can put the end at or before the start.
        var wallEnd =
            entry.WallEnd > entry.WallStart
                ? entry.WallEnd
                : entry.WallStart + entry.UtcEnd - entry.UtcStart;
        var least = Math.Min(Options.MinMinutes, Length);
        var start = Math.Min(
            Position(entry.Days.First, Epoch.MinuteOfDay(entry.WallStart)),
            Length - least
        );
        return new(
            start,
            Math.Max(start + least, Position(Epoch.DayOf(wallEnd), Epoch.MinuteOfDay(wallEnd)))
        );
    }

    internal (bool Before, bool After) Cuts(in Entry entry) =>
        (
            entry.Days.First < Range.First
                || (!entry.IsAllDay && Epoch.MinuteOfDay(entry.WallStart) < FirstMinute),
            entry.Days.Last > Range.Last
                || (
                    !entry.IsAllDay
                    && entry.WallEnd - entry.Days.Last * TimeSpan.TicksPerDay
                        > LastMinute * TimeSpan.TicksPerMinute
                )
        );

    private protected override TimelineView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, page, Options);

    private int Position(int day, int minute) =>
        day < Range.First ? 0
        : day > Range.Last ? Length
        : (day - Range.First) * (LastMinute - FirstMinute)
            + Math.Clamp(minute, FirstMinute, LastMinute)
            - FirstMinute;
}
