using System.ComponentModel.DataAnnotations;
using Calendaring;

namespace Harvest;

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

    [EventRepeat]
    public string? Rule { get; init; }

    [EventExcludedDates]
    public List<DateTime> Skipped { get; init; } = [];

    [ConcurrencyCheck]
    public int Version { get; init; }
}
