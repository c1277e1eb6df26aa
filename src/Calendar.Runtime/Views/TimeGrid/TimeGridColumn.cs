using System.Runtime.InteropServices;
using Calendaring.Events;
using Calendaring.Layout;
using Calendaring.Views.TimeGrid;

namespace Calendaring;

/// <summary>One day, or one slot on one day.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class TimeGridColumn<T> : DayModel
{
    private readonly EventCategory? slot;

    internal TimeGridColumn(TimeGridView<T> grid, int index, int day, EventCategory? slot)
        : base(grid, day) => (Grid, Index, this.slot) = (grid, index, slot);

    /// <summary>
    /// The slot's name; null by date, and in the column of records that have none.
    /// </summary>
    public string? Slot => slot?.Name;

    /// <summary>What to call the slot, or the lack of one; null by date.</summary>
    public string? SlotLabel =>
        Grid.Options.Columns == TimeGridColumns.BySlot ? slot?.Label ?? View.Text.NoSlot : null;

    /// <summary>
    /// The timed events in the visible hours: by start minute, then larger end minute, then input
    /// order.
    /// </summary>
    public IReadOnlyList<Card<T>> Cards { get; private set; } = [];

    /// <summary>The bars of all-day events that begin in this column, by lane.</summary>
    public IReadOnlyList<Bar<T>> Bars => Grid.Strip.From(Index);

    /// <summary>
    /// The timed events that have no card because they end before the visible hours.
    /// </summary>
    public IReadOnlyList<Occurrence<T>> Earlier { get; private set; } = [];

    /// <summary>
    /// The timed events that have no card because they start after the visible hours.
    /// </summary>
    public IReadOnlyList<Occurrence<T>> Later { get; private set; } = [];

    /// <summary>The number of <see cref="Earlier"/> events, in words.</summary>
    public string EarlierText => CalendarText.Fill(View.Text.Earlier, Earlier.Count);

    /// <summary>The number of <see cref="Later"/> events, in words.</summary>
    public string LaterText => CalendarText.Fill(View.Text.Later, Later.Count);

    /// <summary>
    /// The minute for the line of the current time; null unless that is on this day, in the visible
    /// hours.
    /// </summary>
    public int? NowMinute =>
        IsToday
        && View.Now.Hour * 60 + View.Now.Minute is var now
        && now >= Grid.FirstMinute
        && now < Grid.LastMinute
            ? now
            : null;

    /// <summary>The hour that is skipped or repeated on this day; null if there is none.</summary>
    public ClockChange? ClockChange => field ??= ClockChange.On(Number, Settings);

    /// <summary>Where its visible hours lie in the view's picture.</summary>
    public PixelBox Box => Grid.BoxOf(Index, 1, new(Grid.FirstMinute, Grid.LastMinute));

    internal TimeGridView<T> Grid { get; }

    internal int Index { get; }

    /// <summary>Of each card.</summary>
    internal Placement[] Placements { get; private set; } = [];

    internal List<Piece<T>> Pieces { get; } = [];

    internal List<Occurrence<T>> AllDay { get; } = [];

    private protected override string OwnClasses => Pieces.Count + AllDay.Count > 0 ? " event" : "";

    /// <summary>Turns the pieces into cards, once the view knows its hours.</summary>
    internal void Pack()
    {
        var pieces = CollectionsMarshal.AsSpan(Pieces);
        if (!IsSorted(pieces))
            pieces.Sort();
        if (Grid.LastMinute - Grid.FirstMinute < 1440)
        {
            bool IsEarlier(Piece<T> piece) =>
                piece.Start < Grid.FirstMinute && piece.End <= Grid.FirstMinute;
            Earlier = [.. Pieces.Where(IsEarlier).Select(piece => piece.Event)];
            Later =
            [
                .. Pieces
                    .Where(piece => piece.Start >= Grid.LastMinute)
                    .Select(piece => piece.Event),
            ];
            pieces = Pieces
                .Where(piece => !IsEarlier(piece) && piece.Start < Grid.LastMinute)
                .ToArray();
        }

        var spans = new Extent[pieces.Length];
        for (var i = 0; i < spans.Length; i++)
            spans[i] = Grid.Draw(pieces[i].Start, pieces[i].End);
        Placements =
            Grid.Options.Overlap == CardOverlap.Cascade
                ? Cascade.Place(spans, Grid.Options.Indent)
                : SideBySide.Place(spans);
        var cards = new Card<T>[pieces.Length];
        var room = cards.AsSpan();
        for (var i = 0; i < room.Length; i++)
            room[i] = new(this, pieces[i], i);
        Cards = cards;
    }

    private protected override Totals Add() =>
        Totals.Of(Pieces.Select(piece => piece.Event).Concat(AllDay), new(Number, Number));

    /// <summary>
    /// They nearly always are, since events arrive by start and then longer first.
    /// </summary>
    private static bool IsSorted(ReadOnlySpan<Piece<T>> pieces)
    {
        for (var i = 1; i < pieces.Length; i++)
        {
            if (pieces[i - 1].CompareTo(pieces[i]) > 0)
                return false;
        }
        return true;
    }
}
