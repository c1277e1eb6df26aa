namespace Calendaring;

/// <summary>One pattern or weekday in a repeat picker's form.</summary>
public sealed class RepeatPickerOption : TemplateModel
{
    internal RepeatPickerOption(string value, string label, bool isChosen)
    {
        Value = value;
        Label = label;
        IsChosen = isChosen;
    }

    /// <summary>What the form posts.</summary>
    public string Value { get; }

    /// <summary>What people read.</summary>
    public string Label { get; }

    /// <summary>Whether it is selected or checked.</summary>
    public bool IsChosen { get; }
}
