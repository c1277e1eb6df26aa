namespace Calendaring;

/// <summary>What a repeat picker's form needs besides the choice.</summary>
public sealed record RepeatPickerOptions
{
    /// <summary>Where the form posts; null for the page itself.</summary>
    public string? Action { get; init; }

    /// <summary>More hidden fields, such as an antiforgery token.</summary>
    public IReadOnlyDictionary<string, string> HiddenFields { get; init; } =
        new Dictionary<string, string>();

    /// <summary>Why the last change was refused; null if it was not.</summary>
    public string? Error { get; init; }
}
