using Calendaring.Events;
using Calendaring.Layout;
using Calendaring.Views.Closed;
using Calendaring.Views.TimeGrid;

namespace Calendaring;

/// <summary>One day, or one slot on one day.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class TimeGridColumn<T> : DayModel
{
    private readonly TimeGridView<T> grid;
    private readonly EventCategory? slot;
    private readonly ColumnEvents<T> events;

    internal TimeGridColumn(
        TimeGridView<T> grid,
        ColumnPlan plan,
        int index,
        ColumnEvents<T> events
    )
        : base(grid, plan.DayOf(index))
    {
        this.grid = grid;
        this.events = events;
        slot = plan.SlotOf(index);
        Index = index;

        var pieces = events.SortPieces();
        var hours = Geometry.Hours;
        if (!hours.IsWholeDay)
        {
            Earlier = events.EventsBefore(hours);
            Later = events.EventsAfter(hours);
            pieces = events.PiecesTouching(hours);
        }

        Placements = CardPacker.Place(pieces, Geometry, grid.Options);
        Cards = CardPacker.MakeCards(pieces, this);
    }

    /// <summary>
    /// The slot's name; null by date, and in the column of records that have none.
    /// </summary>
    public string? Slot => slot?.Name;

    /// <summary>What to call the slot, or the lack of one; null by date.</summary>
    public string? SlotLabel =>
        grid.Options.Columns == TimeGridColumns.BySlot ? slot?.Label ?? View.Text.NoSlot : null;

    /// <summary>
    /// The timed events in the visible hours: by start minute, then larger end minute, then input
    /// order.
    /// </summary>
    public IReadOnlyList<Card<T>> Cards { get; }

    /// <summary>The bars of all-day events that begin in this column, by lane.</summary>
    public IReadOnlyList<Bar<T>> Bars => grid.Strip.StartingIn(Index);

    /// <summary>
    /// The timed events that have no card because they end before the visible hours.
    /// </summary>
    public IReadOnlyList<Occurrence<T>> Earlier { get; } = [];

    /// <summary>
    /// The timed events that have no card because they start after the visible hours.
    /// </summary>
    public IReadOnlyList<Occurrence<T>> Later { get; } = [];

    /// <summary>The number of <see cref="Earlier"/> events, in words.</summary>
    public string EarlierText => View.Text.CountEarlier(Earlier.Count);

    /// <summary>The number of <see cref="Later"/> events, in words.</summary>
    public string LaterText => View.Text.CountLater(Later.Count);

    /// <summary>
    /// The minute for the line of the current time; null unless that is on this day, in the visible
    /// hours.
    /// </summary>
    public int? NowMinute => IsToday ? Geometry.Hours.MinuteOf(View.Now) : null;

    /// <summary>The hour that is skipped or repeated on this day; null if there is none.</summary>
    public ClockChange? ClockChange => field ??= ClockChanges.On(Number, Settings);

    /// <summary>
    /// The parts of the visible hours that are not open, in order. By date, these are the times at
    /// which every slot is closed.
    /// </summary>
    public IReadOnlyList<ClosedTime> ClosedTimes => field ??= FindClosedTimes();

    /// <summary>Where its visible hours lie in the view's picture.</summary>
    public PixelBox Box => Geometry.BoxOfColumn(Index);

    /// <summary>Its place among the grid's columns.</summary>
    internal int Index { get; }

    /// <summary>Where each of the cards lies across the column.</summary>
    internal Placement[] Placements { get; }

    internal TimeGridGeometry Geometry => grid.Geometry;

    private protected override string OwnClasses => events.Count > 0 ? " event" : "";

    private protected override ClosedSchedule? Closed =>
        grid.Options.Columns == TimeGridColumns.BySlot
            ? View.ClosedTimes?.In(Slot ?? "")
            : base.Closed;

    private protected override Totals AddUp() => TotalsOf(events.All());

    private ClosedTime[] FindClosedTimes() =>
        Closed is { } closed ? [.. closed.PartsOn(Number, Geometry.Hours).Select(Place)] : [];

    private ClosedTime Place(ClosedPart part)
    {
        var box = Geometry.BoxOf(Index, widthInColumns: 1, new Extent(part.Start, part.End));
        return new ClosedTime(part, box, Settings.Formats);
    }
}
