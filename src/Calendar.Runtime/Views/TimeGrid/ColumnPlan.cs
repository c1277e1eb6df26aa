using Calendaring.Events;
using Calendaring.Layout;
using Calendaring.Time;

namespace Calendaring.Views.TimeGrid;

/// <summary>
/// Which columns a time grid has: one for each day that is not hidden, or one for each such day and
/// each slot.
/// </summary>
internal sealed class ColumnPlan
{
    private readonly DayRange range;

    /// <summary>
    /// For each day of the range, and the one after, how many shown days precede it.
    /// </summary>
    private readonly int[] shownBefore;

    private ColumnPlan(DayRange range, int[] shownDays, Slots? slots, bool isSlotFirst)
    {
        this.range = range;
        IsSlotFirst = isSlotFirst;
        shownBefore = CountShownBefore(range, shownDays);
        ShownDays = shownDays;
        Slots = slots;
        ColumnsPerDay = slots?.All.Length ?? 1;
    }

    public int[] ShownDays { get; }

    /// <summary>Null if the columns are by date.</summary>
    public Slots? Slots { get; }

    public int ColumnsPerDay { get; }

    /// <summary>Whether the columns go by slot, and within a slot by date.</summary>
    public bool IsSlotFirst { get; }

    /// <summary>Whether one slot's days have no other slot's column between them.</summary>
    public bool DaysLieTogether => IsSlotFirst || ColumnsPerDay == 1;

    public int ColumnCount => ShownDays.Length * ColumnsPerDay;

    public static ColumnPlan Of<T>(RecordSet<T> records, DayRange range, TimeGridOptions options)
    {
        int[] shownDays = [.. range.Days.Where(IsShown)];
        var isBySlot = options.Columns != TimeGridColumns.ByDate;
        var slots = isBySlot ? Slots.Of(records, cellsForEach: shownDays.Length) : null;
        var isSlotFirst = options.Columns == TimeGridColumns.BySlotThenDate;
        return new ColumnPlan(range, shownDays, slots, isSlotFirst);

        bool IsShown(int day) => !options.HiddenDays.Contains(Epoch.WeekdayOf(day));
    }

    public int ColumnAt(int dayIndex, int slotIndex) =>
        IsSlotFirst
            ? slotIndex * ShownDays.Length + dayIndex
            : dayIndex * ColumnsPerDay + slotIndex;

    public int DayOf(int column) =>
        ShownDays[IsSlotFirst ? column % ShownDays.Length : column / ColumnsPerDay];

    public EventCategory? SlotOf(int column) =>
        Slots?.All[IsSlotFirst ? column / ShownDays.Length : column % ColumnsPerDay];

    /// <summary>Where some days are in <see cref="ShownDays"/>; empty if all are hidden.</summary>
    /// <param name="days">Days that touch the grid's range.</param>
    public Extent DayIndexesOf(DayRange days)
    {
        var inRange = days.Intersect(range);
        var start = shownBefore[inRange.First - range.First];
        var end = shownBefore[inRange.Last + 1 - range.First];
        return new Extent(start, end);
    }

    private static int[] CountShownBefore(DayRange range, int[] shownDays)
    {
        var counts = new int[range.Count + 1];
        var shown = 0;
        for (var i = 0; i < range.Count; i++)
        {
            if (shown < shownDays.Length && shownDays[shown] == range.First + i)
                shown++;
            counts[i + 1] = shown;
        }
        return counts;
    }
}
