namespace Calendaring;

/// <summary>One field of the editor's form.</summary>
public sealed class EditorField : TemplateModel
{
    internal EditorField(string name, string label, string kind, string value, string? error)
    {
        Name = name;
        Label = label;
        Kind = kind;
        Value = value;
        Error = error;
    }

    /// <summary>
    /// What it posts as: "item." and a member's name, or "all-day", "start-date", "start-time",
    /// "end-date", "end-time" or "scope". A field that is not posted stays as it is.
    /// </summary>
    public string Name { get; }

    /// <summary>The member's display name, or else its name in words.</summary>
    public string Label { get; }

    /// <summary>
    /// "choice", "lines", or an input's type: "text", "checkbox", "date", "time" or
    /// "datetime-local". A checkbox posts "true", after a hidden field that posts nothing.
    /// </summary>
    public string Kind { get; }

    /// <summary>Its text: the record's value, or what was typed.</summary>
    public string Value { get; }

    /// <summary>What is wrong with it; null if nothing is.</summary>
    public string? Error { get; }

    /// <summary>Whether it must not be empty.</summary>
    public bool IsRequired { get; internal set; }

    /// <summary>
    /// The keyboard that suits it, for an <c>inputmode</c>; null for the usual one.
    /// </summary>
    public string? InputMode { get; internal set; }

    /// <summary>What a "choice" offers; otherwise empty.</summary>
    public IReadOnlyList<EditorChoice> Choices { get; internal set; } = [];

    /// <summary>Values that other records have, for a category that can be typed freely.</summary>
    public IReadOnlyList<string> Suggestions { get; internal set; } = [];
}
