namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>What is in a form, and what is wrong with it. Each step of a post adds to it.</summary>
internal sealed class FormState
{
    /// <summary>The text of each field, by its name.</summary>
    public required Dictionary<string, string> Values { get; init; }

    /// <summary>The same, as the record had them when they were shown.</summary>
    public required Dictionary<string, string> Was { get; init; }

    /// <summary>Null if the form has no repeat picker.</summary>
    public RepeatEntry? Repeat { get; set; }

    /// <summary>The scopes that it asks for; none unless the record is a series.</summary>
    public EditScope[] Scopes { get; set; } = [];

    /// <summary>Null until one is chosen.</summary>
    public EditScope? Scope { get; set; }

    /// <summary>What is wrong with each field, by its name.</summary>
    public Dictionary<string, string> Faults { get; } = [];

    /// <summary>What stopped the save, besides any faults of fields.</summary>
    public string? Error { get; set; }

    public bool HasFaults => Faults.Count > 0 || Error is not null;

    /// <summary>Whether the person changed a field.</summary>
    public bool IsChanged(string name) =>
        Values.TryGetValue(name, out var text) && text != Was.GetValueOrDefault(name);
}
