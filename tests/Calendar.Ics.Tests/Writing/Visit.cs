namespace Calendaring.Tests;

/// <summary>A record with the roles that a feed can hold.</summary>
[CalendarEvent]
public sealed record Visit(
    [EventId] string Id,
    [EventTitle] string Title,
    [EventStart] DateTime Start
)
{
    [EventDuration]
    public Period Length { get; init; } = Period.FromHours(1);

    [EventAllDay]
    public bool AllDay { get; init; }

    [EventZone]
    public string Zone { get; init; }

    [EventRepeat]
    public string Rule { get; init; }

    [EventExcludedDates]
    public LocalDate[] Skipped { get; init; }

    [EventAddedDates]
    public DateTime[] Extra { get; init; }

    [EventStatus]
    public string Status { get; init; }

    [EventSlot]
    public string Room { get; init; }

    [EventUrl]
    public string Link { get; init; }

    [EventColor]
    public string Color { get; init; }
}

[CalendarEvent]
public sealed record Note([EventStart] LocalDate Day, [EventBusy] bool IsBusy);
