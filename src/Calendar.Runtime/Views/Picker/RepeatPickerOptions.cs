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

    /// <summary>
    /// The name of the field that has the start, in a form that the picker stands in; null for a
    /// form of the picker's own.
    /// </summary>
    public string? StartField { get; init; }

    /// <summary>Whether a choice with no given end repeats for ever.</summary>
    internal bool IsOpenEnded { get; init; }

    /// <summary>A rule that is none of the patterns, and is offered besides them.</summary>
    internal RepeatRule? KeptRule { get; init; }

    /// <summary>Whether that rule is chosen.</summary>
    internal bool KeepsRule { get; init; }

    internal bool CanAdd { get; init; } = true;

    internal bool CanRemove { get; init; } = true;
}
