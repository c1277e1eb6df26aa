namespace Calendaring;

/// <summary>What the editor's form has besides its fields. The host sets it.</summary>
public sealed record EditorOptions
{
    internal EditorOptions() { }

    /// <summary>Such as "New event".</summary>
    public string Heading { get; internal init; } = "";

    /// <summary>A line under the heading, such as the time that is being booked; or null.</summary>
    public string? Summary { get; internal init; }

    /// <summary>Where the form posts.</summary>
    public string Action { get; internal init; } = "";

    /// <summary>Where Cancel leads, on a page of its own.</summary>
    public string CancelUrl { get; internal init; } = "";

    /// <summary>The fields that it must post unchanged.</summary>
    public IReadOnlyDictionary<string, string> HiddenFields { get; internal init; } =
        new Dictionary<string, string>();

    /// <summary>
    /// What the button says that posts <c>action=save</c>; null if the form cannot be saved.
    /// </summary>
    public string? SaveLabel { get; internal init; }

    /// <summary>
    /// What the Delete button posts as <c>action</c>; null if the record cannot be deleted.
    /// </summary>
    public string? DeleteAction { get; internal init; }

    /// <summary>Whether Delete was pressed once, and the form now asks if that was meant.</summary>
    public bool ConfirmsDelete { get; internal init; }

    /// <summary>
    /// The repeat picker's markup, to print with <c>raw</c>; null if there is none.
    /// </summary>
    public string? RepeatPicker { get; internal init; }
}
