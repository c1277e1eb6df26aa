using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// A bool. A record takes up its time, so that others may not fit, unless this is false.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventBusyAttribute : Attribute;
