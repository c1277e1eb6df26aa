namespace Calendaring.Generators.Records.Model;

/// <summary>What a member is to an event. The attribute of each is Event{Role}Attribute.</summary>
internal enum Role
{
    Start,
    End,
    Date,
    Duration,
    AllDay,
    Zone,
    Repeat,
    ExcludedDates,
    AddedDates,
    Id,
    Title,
    Description,
    Url,
    Color,
    Status,
    Type,
    Slot,
    Quantity,
    Subtitle,
}
