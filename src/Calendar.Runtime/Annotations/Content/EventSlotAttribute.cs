using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// The room, machine or person that the event takes up: an enum, string, number or Guid, or a type
/// that wraps one.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventSlotAttribute : Attribute
{
    /// <summary>
    /// The member, or the path from the record, that holds what people call the slot, such as
    /// <c>"Room.Name"</c>. Where it has no value, the slot's key is shown.
    /// </summary>
    public string? Label { get; set; }
}
