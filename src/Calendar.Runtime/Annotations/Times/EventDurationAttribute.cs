using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// How long the event lasts: a TimeSpan, Duration, Period or number of minutes. Where the record
/// has an end too, the end decides.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventDurationAttribute : Attribute;
