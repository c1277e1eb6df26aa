using Calendaring.Events.Busy;

namespace Calendaring;

/// <summary>A time at which a record would fit in one slot.</summary>
public sealed class FreeTime : TemplateModel
{
    private readonly FreeSlot slot;

    internal FreeTime(FreeSlot slot, long utcStart)
    {
        this.slot = slot;
        UtcStart = utcStart;
    }

    /// <summary>The start, in the calendar's zone.</summary>
    public ZonedDateTime Start => Instant.FromUnixTimeTicks(UtcStart).InZone(slot.Zone);

    /// <summary>The first moment after it, in the calendar's zone.</summary>
    public ZonedDateTime End => Start + slot.Length;

    /// <summary>The slot's name; null in a calendar that has no slots.</summary>
    public string? Slot => slot.Category?.Name;

    /// <summary>What people call the slot; null when <see cref="Slot"/> is.</summary>
    public string? SlotLabel => slot.Category?.Label;

    internal long UtcStart { get; }
}
