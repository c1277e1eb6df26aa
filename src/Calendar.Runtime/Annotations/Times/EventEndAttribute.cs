using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// When the event ends. A date is the last day, included; a time is the first moment after the
/// event.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventEndAttribute : Attribute
{
    /// <summary>
    /// Reads an end date as the day after the last. Timed ends are always exclusive.
    /// </summary>
    public bool Exclusive { get; set; }
}
