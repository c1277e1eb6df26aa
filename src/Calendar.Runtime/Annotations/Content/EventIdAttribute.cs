using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// What identifies the record. Without it, the record's position in the sequence serves.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventIdAttribute : Attribute;
