using System.ComponentModel.DataAnnotations;
using Calendaring;

namespace Harvest;

/// <summary>
/// A delivery of grapes, or other work at the winery. Its times are those on the winery's clocks.
/// </summary>
[CalendarEvent]
public sealed record Load
{
    [EventId]
    public int Id { get; init; }

    [EventTitle]
    public required string Block { get; init; }

    [EventStart]
    public DateTime Start { get; init; }

    [EventEnd]
    public DateTime End { get; init; }

    [EventAllDay]
    public bool AllDay { get; init; }

    [EventStatus]
    public LoadStatus? Status { get; init; }

    [EventType]
    public Grape? Grape { get; init; }

    [EventSlot, EventSubtitle]
    public string? Press { get; init; }

    [EventQuantity(Unit = "t"), EventSubtitle("Tons", Level = 2)]
    public double? Tons { get; init; }

    /// <summary>An RFC 5545 rule, such as FREQ=WEEKLY; null for a single load.</summary>
    [EventRepeat]
    public string? Rule { get; init; }

    [EventExcludedDates]
    public List<DateTime> Skipped { get; init; } = [];

    /// <summary>Rises with each edit, so that a save cannot overwrite a newer one.</summary>
    [ConcurrencyCheck]
    public int Version { get; init; }
}
