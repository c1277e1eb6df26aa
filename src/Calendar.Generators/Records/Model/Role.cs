namespace Calendaring.Generators.Records.Model;

/// <summary>
/// What a member is to an event. Each role has a row in <see cref="RoleTable"/>, and the accessor
/// lists its getters in this order.
/// </summary>
internal enum Role
{
    Start,
    End,
    Date,
    Duration,
    AllDay,
    Busy,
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
    SlotLabel,
    Quantity,
    Subtitle,
    Field,
}
