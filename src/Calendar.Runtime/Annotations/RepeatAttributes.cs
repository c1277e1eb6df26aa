using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// Makes the record a series: an RFC 5545 rule, as text or as a <see cref="RepeatRule"/>. Null or
/// blank means none.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventRepeatAttribute : Attribute;

/// <summary>
/// A list of the starts that a series leaves out. A date leaves out all that start on it, in the
/// series' zone.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventExcludedDatesAttribute : Attribute;

/// <summary>
/// A list of more starts for a series. A date takes the time of day of the series' start.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventAddedDatesAttribute : Attribute;
