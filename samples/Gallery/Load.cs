using Calendaring;
using NodaTime;

namespace Gallery;

public enum Grape
{
    [EventColor("#993355")]
    Red,

    [EventColor("#ffdba0", Text = "#333")]
    White,

    [EventColor("#f6cdd3", Text = "#5c1a26")]
    Rosé,
}

public enum LoadStatus
{
    [EventColor("#ddf1fc", Text = "#005580")]
    Confirmed,

    [EventColor("#55bbee", Text = "#04283b")]
    Blocked,

    [EventColor("#006699")]
    Loaded,
}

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
    [EventAllDay] bool AllDay = false
);
