using Calendaring.Annotations;

namespace Calendaring;

/// <summary>An enum, string or number that colours the event's body.</summary>
[AttributeUsage(Targets.Member)]
public sealed class EventTypeAttribute : Attribute;
