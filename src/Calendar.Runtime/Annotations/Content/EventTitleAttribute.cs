using Calendaring.Annotations;

namespace Calendaring;

/// <summary>The event's title: anything printable.</summary>
[AttributeUsage(Targets.Member)]
public sealed class EventTitleAttribute : Attribute;
