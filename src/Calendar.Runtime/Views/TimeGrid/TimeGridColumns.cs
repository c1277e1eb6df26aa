namespace Calendaring;

/// <summary>What a time grid has across.</summary>
public enum TimeGridColumns
{
    /// <summary>A column for each day.</summary>
    ByDate,

    /// <summary>On each day, a column for each slot of the whole calendar.</summary>
    BySlot,

    /// <summary>For each slot of the whole calendar, a column for each day.</summary>
    BySlotThenDate,
}
