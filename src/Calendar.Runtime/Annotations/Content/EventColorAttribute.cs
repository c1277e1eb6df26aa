using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// On an enum member, its colour as a type or status. On a record's member, with no argument, the
/// text that holds the event's own colour.
/// </summary>
/// <param name="color">A CSS colour: hex, <c>rgb()</c> or a name.</param>
[AttributeUsage(Targets.Member)]
public sealed class EventColorAttribute(string? color = null) : Attribute
{
    /// <summary>The background; null on a record's member.</summary>
    public string? Color { get; } = color;

    /// <summary>
    /// The colour of text on it. Null picks white or black, whichever is easier to read.
    /// </summary>
    public string? Text { get; set; }
}
