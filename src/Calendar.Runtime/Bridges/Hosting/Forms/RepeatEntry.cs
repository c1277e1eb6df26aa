namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>The repeat picker in the editor's form.</summary>
/// <param name="Choice">What it shows.</param>
internal sealed record RepeatEntry(RepeatChoice Choice)
{
    /// <summary>The record's rule, if that is none of the patterns.</summary>
    public RepeatRule? KeptRule { get; init; }

    /// <summary>Whether that rule is chosen.</summary>
    public bool KeepsRule { get; init; }

    /// <summary>Whether the record has a member for added dates.</summary>
    public bool CanAdd { get; init; }

    /// <summary>Whether the record has a member for excluded dates.</summary>
    public bool CanRemove { get; init; }

    /// <summary>A date in the month that it shows.</summary>
    public LocalDate Month { get; init; } = Choice.Start;

    /// <summary>Why its start and end were not taken; null if they were.</summary>
    public string? Error { get; init; }

    /// <summary>Whether the person chose another pattern, end or exception.</summary>
    public bool IsChanged => !KeepsRule && (KeptRule is not null || Choice.IsChangedBesidesStart);
}
