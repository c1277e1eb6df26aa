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
    private Card<T>[]? cards;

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
        Geometry = grid.Geometry;

        events.SortPieces();
        var hours = Geometry.Hours;
        if (!hours.IsWholeDay)
        {
            Earlier = events.EventsBefore(hours);
            Later = events.EventsAfter(hours);
        }
    }

    /// <summary>
    /// The slot's name; null by date, and in the column of records that have none.
    /// </summary>
    public string? Slot => slot?.Name;

    /// <summary>What to call the slot, or the lack of one; null by date.</summary>
    public string? SlotLabel => HasSlots ? slot?.Label ?? View.Text.NoSlot : null;

    /// <summary>The group that the slot is in; null if it is in none.</summary>
    public string? SlotGroup => slot?.Group;

    /// <summary>The headings that begin over this column and that it shares with the next.</summary>
    public IReadOnlyList<ColumnGroup> Groups => field ??= grid.Grouping.StartingIn(Index);

    /// <summary>
    /// The timed events in the visible hours: by start minute, then larger end minute, then input
    /// order.
    /// </summary>
    public IReadOnlyList<Card<T>> Cards => cards ?? PackCards();

    /// <summary>The bars of all-day events that begin in this column, by lane.</summary>
    public IReadOnlyList<Bar<T>> Bars => grid.Strip.StartingIn(Index);

    /// <summary>How many of its all-day events lie in the lanes that are folded away.</summary>
    public int More => grid.FoldedByColumn[Index];

    /// <summary><see cref="More"/> in words, such as "+2 more".</summary>
    public string MoreText => CalendarText.Fill(View.Text.More, More);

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
    /// The minute for the line of the current time; null unless that is in this column's visible
    /// hours.
    /// </summary>
    public int? NowMinute => Geometry.Hours.NowOn(Number, View);

    /// <summary>The hour that is skipped or repeated on this day; null if there is none.</summary>
    public ClockChange? ClockChange => field ??= ClockChanges.In(Number, Geometry.Hours, Settings);

    /// <summary>
    /// The parts of the visible hours that are not open, in order. By date, these are the times at
    /// which every slot is closed.
    /// </summary>
    public IReadOnlyList<ClosedTime> ClosedTimes => field ??= FindClosedTimes();

    /// <summary>Where its visible hours lie in the view's picture.</summary>
    public PixelBox Box => Geometry.BoxOfColumn(Index);

    /// <summary>Its place among the grid's columns.</summary>
    internal int Index { get; }

    internal TimeGridGeometry Geometry { get; }

    /// <summary>The start of the first card that does not continue from before.</summary>
    internal int? FirstOwnStart => events.FirstOwnStart(Geometry.Hours);

    private protected override string OwnClasses => events.Count > 0 ? " event" : "";

    private protected override ClosedSchedule? Closed =>
        HasSlots ? View.ClosedTimes?.In(Slot ?? "") : base.Closed;

    private bool HasSlots => grid.Options.Columns != TimeGridColumns.ByDate;

    private protected override Totals AddUp() => events.TotalsOn(Number);

    /// <summary>
    /// Cards that are made just before they are drawn are still in the processor's cache then.
    /// Threads that race all get the first one's.
    /// </summary>
    private Card<T>[] PackCards()
    {
        var packed = CardPacker.Pack(events, this, grid.Options);
        return Interlocked.CompareExchange(ref cards, packed, null) ?? packed;
    }

    private ClosedTime[] FindClosedTimes() =>
        Closed is { } closed ? [.. closed.PartsOn(Number, Geometry.Hours).Select(Place)] : [];

    private ClosedTime Place(ClosedPart part)
    {
        var box = Geometry.BoxOf(Index, widthInColumns: 1, new Extent(part.Start, part.End));
        return new ClosedTime(part, box, Settings.Formats);
    }
}
