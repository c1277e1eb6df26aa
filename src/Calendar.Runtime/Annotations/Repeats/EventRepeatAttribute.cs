using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// Makes the record a series: an RFC 5545 rule, as text or as a <see cref="RepeatRule"/>. Null or
/// blank means none.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventRepeatAttribute : Attribute;
