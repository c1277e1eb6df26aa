using Calendaring.Annotations;

namespace Calendaring;

/// <summary>
/// What identifies the record. Without it, the record's position in the sequence serves.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventIdAttribute : Attribute;

/// <summary>The event's title: anything printable.</summary>
[AttributeUsage(Targets.Member)]
public sealed class EventTitleAttribute : Attribute;

/// <summary>Longer text about the event: anything printable.</summary>
[AttributeUsage(Targets.Member)]
public sealed class EventDescriptionAttribute : Attribute;

/// <summary>
/// Where the event links to. Only relative, http, https, mailto and tel addresses become links.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventUrlAttribute : Attribute;

/// <summary>An enum, string or number that colours and labels the event's side strip.</summary>
[AttributeUsage(Targets.Member)]
public sealed class EventStatusAttribute : Attribute;

/// <summary>An enum, string or number that colours the event's body.</summary>
[AttributeUsage(Targets.Member)]
public sealed class EventTypeAttribute : Attribute;

/// <summary>
/// An enum, string or number for the room, machine or person that the event takes up.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class EventSlotAttribute : Attribute;

/// <summary>A number to total. It is credited once, to the day on which the event starts.</summary>
[AttributeUsage(Targets.Member)]
public sealed class EventQuantityAttribute : Attribute
{
    /// <summary>What is printed after a total, such as "t" or "h".</summary>
    public string? Unit { get; set; }
}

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
