using System.Collections.Immutable;

namespace Calendaring.Availability;

/// <summary>
/// What a calendar was told of when it has room. A slot's name is empty for no slot.
/// </summary>
internal sealed record AvailabilityRules
{
    public static AvailabilityRules None { get; } = new();

    /// <summary>Null for always open.</summary>
    public ZonedHours? Hours { get; init; }

    public ImmutableDictionary<string, ZonedHours> HoursBySlot { get; init; } =
        ImmutableDictionary<string, ZonedHours>.Empty;

    public ImmutableList<IClosures> Closures { get; init; } = [];

    /// <summary>Null if none was given, which means one.</summary>
    public int? Capacity { get; init; }

    public ImmutableDictionary<string, int> CapacityBySlot { get; init; } =
        ImmutableDictionary<string, int>.Empty;

    public int GapMinutes { get; init; }

    public long GapTicks => GapMinutes * TimeSpan.TicksPerMinute;

    /// <summary>Whether there are hours or closures.</summary>
    public bool MayClose => Hours is not null || !HoursBySlot.IsEmpty || !Closures.IsEmpty;

    /// <summary>
    /// Views mark conflicts only in a calendar with hours, closures or a capacity.
    /// </summary>
    public bool MarksConflicts => MayClose || Capacity is not null || !CapacityBySlot.IsEmpty;

    /// <summary>The slots that have hours or a capacity of their own.</summary>
    public IEnumerable<string> NamedSlots => HoursBySlot.Keys.Union(CapacityBySlot.Keys);

    public ZonedHours? HoursOf(string slot) => HoursBySlot.GetValueOrDefault(slot) ?? Hours;

    public int CapacityOf(string slot) => CapacityBySlot.GetValueOrDefault(slot, Capacity ?? 1);
}
