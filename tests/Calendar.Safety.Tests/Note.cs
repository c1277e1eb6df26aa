namespace Calendaring.Tests;

/// <summary>A record with every role that holds text.</summary>
[CalendarEvent]
public sealed record Note([EventStart] LocalDateTime Start, [EventEnd] LocalDateTime End)
{
    [EventId]
    public string Id { get; init; }

    [EventTitle]
    public string Title { get; init; }

    [EventDescription]
    public string Description { get; init; }

    [EventUrl]
    public string Url { get; init; }

    [EventColor]
    public string Color { get; init; }

    [EventStatus]
    public string Status { get; init; }

    [EventType]
    public string Type { get; init; }

    [EventSlot]
    public string Slot { get; init; }

    [EventSubtitle("<i a='\">")]
    public string Subtitle { get; init; }

    [EventQuantity(Unit = "<u a='\">")]
    public decimal? Quantity { get; init; }

    [EventAllDay]
    public bool AllDay { get; init; }

    [EventRepeat]
    public string Repeat { get; init; }

    public static Note Hour { get; } = new(At("06-09 08:00"), At("06-09 09:00"));
}
