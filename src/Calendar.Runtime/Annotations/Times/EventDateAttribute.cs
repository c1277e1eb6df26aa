using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// The day of a record whose start and end are times of day. An end before the start is on the next
/// day.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventDateAttribute : Attribute;
