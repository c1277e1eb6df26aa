using Calendaring.Annotations;

namespace Calendaring;

/// <summary>An enum, string or number that colours and labels the event's side strip.</summary>
[AttributeUsage(Targets.Member)]
public sealed class EventStatusAttribute : Attribute;
