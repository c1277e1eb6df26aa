using Calendaring.Annotations;

namespace Calendaring;

/// <summary>A value to show under the title. Any number of members may have it.</summary>
/// <param name="label">What is printed before the value; null for the value alone.</param>
[AttributeUsage(Targets.Member)]
public sealed class EventSubtitleAttribute(string? label = null) : Attribute
{
    /// <summary>What is printed before the value; null for the value alone.</summary>
    public string? Label { get; } = label;

    /// <summary>The line that the value is on, from 1. Values of one level share a line.</summary>
    public int Level { get; set; } = 1;
}
