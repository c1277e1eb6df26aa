using Calendaring.Annotations;

namespace Calendaring;

/// <summary>Longer text about the event: anything printable.</summary>
[AttributeUsage(Targets.Member)]
public sealed class EventDescriptionAttribute : Attribute;
