using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// The zone of this record's wall-clock times: an IANA id, a Windows id or a DateTimeZone. Null or
/// empty means the calendar's.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventZoneAttribute : Attribute;
