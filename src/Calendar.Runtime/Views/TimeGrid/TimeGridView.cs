using System.Runtime.InteropServices;
using Calendaring.Events;
using Calendaring.Layout;
using Calendaring.Time;
using Calendaring.Views;
using Calendaring.Views.Days;
using Calendaring.Views.Pages;
using Calendaring.Views.TimeGrid;

namespace Calendaring;

/// <summary>Time running down, with dates or slots across.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class TimeGridView<T> : CalendarView<T, TimeGridView<T>>
{
    private const int StripLaneHeight = 22;

    private readonly TimeGridColumn<T>[] columns;

    internal TimeGridView(RecordSet<T> records, DayRange range, TimeGridOptions options)
        : base(records, range, new DayPaging(range.Count, options.HiddenDays))
    {
        Options = options;
        int[] days =
        [
            .. range.Days.Where(day => !options.HiddenDays.Contains(Epoch.WeekdayOf(day))),
        ];
        var slots =
            options.Columns == TimeGridColumns.BySlot ? Slots.Of(records, days.Length) : null;
        columns =
        [
            .. days.SelectMany(day => (slots?.All ?? [null]).Select(slot => (day, slot)))
                .Select(
                    (place, index) => new TimeGridColumn<T>(this, index, place.day, place.slot)
                ),
        ];

        (Strip, OnHiddenDays) = Distribute(records.TouchingByDay(range).ToArray(), days, slots);
        StripLanes = Strip.All.Length == 0 ? 0 : Strip.All.Max(bar => bar.Lane) + 1;
        (FirstMinute, LastMinute) = VisibleMinutes();
        foreach (var column in columns)
            column.Pack();
    }

    /// <summary>The options that it was made with.</summary>
    public TimeGridOptions Options { get; }

    /// <summary>The first and last of the days that are shown.</summary>
    public override string Title =>
        field ??= Settings.Formats.Dates(
            columns.Length == 0 ? Range : new(columns[0].Number, columns[^1].Number)
        );

    /// <summary>The columns: by date, and within a date by slot.</summary>
    public IReadOnlyList<TimeGridColumn<T>> Columns => columns;

    /// <summary>The all-day events, as bars across the columns.</summary>
    public IReadOnlyList<Bar<T>> Bars => Strip.All;

    /// <summary>The number of lanes that <see cref="Bars"/> take.</summary>
    public int StripLanes { get; }

    /// <summary>The events that have no card or bar because all their days are hidden.</summary>
    public IReadOnlyList<Occurrence<T>> OnHiddenDays { get; }

    /// <summary>Their number, in words.</summary>
    public string OnHiddenDaysText =>
        CalendarText.Fill(Text.OnHiddenDays, Text.Count(OnHiddenDays.Count));

    /// <summary>The minute of the day at the top.</summary>
    public int FirstMinute { get; }

    /// <summary>The minute of the day at the bottom.</summary>
    public int LastMinute { get; }

    /// <summary>
    /// The hour of the earliest card that starts on its own day, as a minute, for scrolling to;
    /// eight o'clock if there is none.
    /// </summary>
    public int FocusMinute =>
        Math.Max(
            FirstMinute,
            columns.Min(column =>
                column.Cards.FirstOrDefault(card => !card.ContinuesBefore)?.StartMinute / 60 * 60
            ) ?? 480
        );

    /// <summary>The lines for hours and the minor ones between them, from the top.</summary>
    public IReadOnlyList<AxisMark> Marks =>
        field ??= [
            .. Enumerable
                .Range(FirstMinute, LastMinute - FirstMinute)
                .Where(minute => minute % 60 % Options.MinorLineMinutes == 0)
                .Select(minute => new AxisMark(
                    minute,
                    minute % 60 == 0 ? Settings.Formats.TimeOfDay(minute) : null,
                    Math.Round(YOf(minute), 2)
                )),
        ];

    /// <summary>
    /// The whole picture, with its margins and with room for a short card at the very bottom.
    /// </summary>
    public PixelBox Picture =>
        new(0, 0, Canvas.Width, YOf(LastMinute + Options.MinMinutes) + Options.Margins.Bottom);

    /// <summary>
    /// The visible hours of all columns in the picture. The all-day strip lies between the top
    /// margin and this.
    /// </summary>
    public PixelBox Body => BoxOf(0, columns.Length, new(FirstMinute, LastMinute));

    internal BarRow<T> Strip { get; }

    private Canvas Canvas =>
        new(
            Options.Margins.Left + columns.Length * Options.ColumnWidth + Options.Margins.Right,
            Settings.Formats.IsRightToLeft
        );

    /// <summary>The minutes that a card takes up.</summary>
    internal Extent Draw(int start, int end) =>
        new(
            Math.Max(start, FirstMinute),
            Math.Max(Math.Min(end, LastMinute), Math.Max(start, FirstMinute) + Options.MinMinutes)
        );

    /// <summary>The pixels for a stretch of columns and of minutes.</summary>
    internal PixelBox BoxOf(double column, double width, Extent minutes, int z = 0) =>
        Canvas.Box(
            Options.Margins.Left + column * Options.ColumnWidth,
            YOf(minutes.Start),
            width * Options.ColumnWidth,
            YOf(minutes.End) - YOf(minutes.Start),
            z
        );

    private protected override TimeGridView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, page, Options);

    private double YOf(int minute) =>
        Options.Margins.Top
        + StripLanes * StripLaneHeight
        + (minute - FirstMinute) * Options.HourHeight / 60;

    /// <summary>Hands each event to its columns.</summary>
    private (BarRow<T> Strip, Occurrence<T>[] Hidden) Distribute(
        Occurrence<T>[] events,
        int[] days,
        Slots? slots
    )
    {
        // For each day of the range, and the one after, how many shown days come before it.
        var shownBefore = new int[Range.Count + 1];
        for (var i = 0; i < Range.Count; i++)
            shownBefore[i + 1] =
                shownBefore[i]
                + (shownBefore[i] < days.Length && days[shownBefore[i]] == Range.First + i ? 1 : 0);

        var (clock, perDay) = (new ZoneClock(Settings.Zone), slots?.All.Length ?? 1);
        List<Occurrence<T>> hidden = [],
            bars = [];
        var spans = new List<Extent>();
        foreach (var column in columns)
            column.Pieces.Capacity = events.Length / columns.Length * 9 / 8;
        foreach (var occurrence in events)
        {
            var touched = occurrence.Entry.Days.Intersect(Range);
            var (first, end, slot) = (
                shownBefore[touched.First - Range.First],
                shownBefore[touched.Last + 1 - Range.First],
                slots?.IndexOf(occurrence) ?? 0
            );
            if (first == end)
                hidden.Add(occurrence);
            for (var day = first; day < end; day++)
            {
                var column = columns[day * perDay + slot];
                if (!occurrence.IsAllDay)
                {
                    column.Pieces.Add(Piece<T>.Of(occurrence, days[day], clock));
                    continue;
                }
                column.AllDay.Add(occurrence);

                // A bar runs across the days only if no other slot's column lies between them.
                if (perDay > 1 || day == first)
                {
                    bars.Add(occurrence);
                    spans.Add(new(column.Index, perDay > 1 ? column.Index + 1 : end));
                }
            }
        }
        return (
            new(
                bars,
                CollectionsMarshal.AsSpan(spans),
                Array.ConvertAll(columns, column => column.Number),
                null
            ),
            [.. hidden]
        );
    }

    private (int First, int Last) VisibleMinutes()
    {
        var (first, last) = VisibleHours.Minutes(Options.FirstHour, Options.LastHour);
        var inside = columns
            .SelectMany(column => column.Pieces)
            .Where(piece => piece.Start < last && (piece.End > first || piece.Start >= first));
        return Options.FitHours && inside.Any()
            ? (
                Math.Max(first, inside.Min(piece => piece.Start) / 60 * 60),
                Math.Min(
                    last,
                    (
                        inside.Max(piece => Math.Max(piece.End, piece.Start + Options.MinMinutes))
                        + 59
                    )
                        / 60
                        * 60
                )
            )
            : (first, last);
    }
}
