namespace Calendaring;

/// <summary>One of the values that a field offers.</summary>
public sealed class EditorChoice : TemplateModel
{
    internal EditorChoice(string value, string label, bool isChosen)
    {
        Value = value;
        Label = label;
        IsChosen = isChosen;
    }

    /// <summary>What the form posts; empty for none.</summary>
    public string Value { get; }

    /// <summary>What people read.</summary>
    public string Label { get; }

    /// <summary>Whether it is selected.</summary>
    public bool IsChosen { get; }
}
