using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// A list of the starts that a series leaves out. A date leaves out all that start on it, in the
/// series' zone.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventExcludedDatesAttribute : Attribute;
