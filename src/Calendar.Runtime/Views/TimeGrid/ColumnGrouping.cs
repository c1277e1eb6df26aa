namespace Calendaring.Views.TimeGrid;

/// <summary>Finds the headings that columns share. A grid by date has none.</summary>
internal sealed class ColumnGrouping(ColumnPlan plan, CalendarText text)
{
    private readonly bool hasSlotGroups = plan.Slots?.HasGroups ?? false;

    /// <summary>The lines that the shared headings take.</summary>
    public int Levels => (plan.Slots is null ? 0 : 1) + (hasSlotGroups ? 1 : 0);

    /// <summary>The headings whose first column this is, from the top.</summary>
    public ColumnGroup[] StartingIn(int column)
    {
        if (plan.Slots is null)
            return [];

        ColumnGroup?[] groups = plan.IsSlotFirst
            ? [SlotGroupAt(column, level: 0), SlotAt(column, level: Levels - 1)]
            : [DateAt(column), SlotGroupAt(column, level: 1)];
        return [.. groups.OfType<ColumnGroup>()];
    }

    private ColumnGroup? DateAt(int column) =>
        column % plan.ColumnsPerDay == 0
            ? new ColumnGroup(level: 0, plan.ColumnsPerDay, label: null)
            : null;

    private ColumnGroup? SlotAt(int column, int level)
    {
        var days = plan.ShownDays.Length;
        var label = plan.SlotOf(column)?.Label ?? text.NoSlot;
        return column % days == 0 ? new ColumnGroup(level, days, label) : null;
    }

    private ColumnGroup? SlotGroupAt(int column, int level)
    {
        if (plan.SlotOf(column)?.Group is not { } name || JoinsColumnBefore(column))
            return null;

        var end = column + 1;
        while (end < plan.ColumnCount && JoinsColumnBefore(end))
            end++;
        return new ColumnGroup(level, end - column, name);
    }

    /// <summary>Under a date's heading, a group of slots ends with the date.</summary>
    private bool JoinsColumnBefore(int column)
    {
        if (column == 0 || plan.SlotOf(column)?.Group != plan.SlotOf(column - 1)?.Group)
            return false;

        return plan.IsSlotFirst || plan.DayOf(column) == plan.DayOf(column - 1);
    }
}
