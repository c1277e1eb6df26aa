using Calendaring;
using NodaTime;

namespace Gallery;

/// <summary>A delivery of grapes, or other work at the winery.</summary>
[CalendarEvent]
public sealed record Load(
    [EventId] int Id,
    [EventTitle] string Block,
    [EventStart] LocalDateTime Start,
    [EventEnd] LocalDateTime End,
    [EventStatus] LoadStatus? Status = null,
    [EventType] Grape? Grape = null,
    [EventSlot, EventSubtitle] string? Press = null,
    [EventQuantity(Unit = "t"), EventSubtitle("Tons", Level = 2)] decimal? Tons = null,
    [EventAllDay] bool AllDay = false,
    [EventBusy] bool IsBusy = true
);
