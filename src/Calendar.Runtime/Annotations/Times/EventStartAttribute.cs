using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// When the event starts: a date, a timestamp, or a time of day beside
/// <see cref="EventDateAttribute"/>. A record whose start is null is unscheduled.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventStartAttribute : Attribute
{
    /// <summary>
    /// Reads a start or end <see cref="DateTime"/> of unspecified kind as UTC, as databases return
    /// it, and not as a wall-clock time.
    /// </summary>
    public bool Utc { get; set; }
}
