using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// A bool that makes a record with timestamps all-day. Its dates are then taken as written, in no
/// zone.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventAllDayAttribute : Attribute;
