using Calendaring.Annotations;

namespace Calendaring;

/// <summary>A number to total. It is credited once, to the day on which the event starts.</summary>
[AttributeUsage(Targets.Member)]
public sealed class EventQuantityAttribute : Attribute
{
    /// <summary>What is printed after a total, such as "t" or "h".</summary>
    public string? Unit { get; set; }
}
