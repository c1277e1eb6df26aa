using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// A list of more starts for a series. A date takes the time of day of the series' start.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventAddedDatesAttribute : Attribute;
