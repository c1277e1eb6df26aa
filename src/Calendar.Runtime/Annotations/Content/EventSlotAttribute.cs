using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// An enum, string or number for the room, machine or person that the event takes up.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventSlotAttribute : Attribute;
