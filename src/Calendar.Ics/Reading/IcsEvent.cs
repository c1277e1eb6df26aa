namespace Calendaring;

/// <summary>One VEVENT of a feed. Its times are on the calendar's occurrences.</summary>
public sealed record IcsEvent
{
    internal IcsEvent() { }

    /// <summary>
    /// The UID, which a series shares with its changed occurrences; null if the file gives none.
    /// </summary>
    public string? Uid { get; internal init; }

    /// <summary>The title; null if there is none.</summary>
    public string? Summary { get; internal init; }

    /// <summary>The description; null if there is none.</summary>
    public string? Description { get; internal init; }

    /// <summary>
    /// The location, which is the event's slot and subtitle; null if there is none.
    /// </summary>
    public string? Location { get; internal init; }

    /// <summary>The link, as the file has it; null if there is none.</summary>
    public string? Url { get; internal init; }

    /// <summary>The colour, as the file has it; null if there is none.</summary>
    public string? Color { get; internal init; }

    /// <summary>
    /// "Confirmed", "Tentative", "Cancelled", or a status of the file's own; null if there is none.
    /// </summary>
    public string? Status { get; internal init; }

    /// <summary>The categories. The first is the event's type.</summary>
    public IReadOnlyList<string> Categories { get; internal init; } = [];

    /// <summary>The number of the revision.</summary>
    public int Sequence { get; internal init; }

    /// <summary>The rule of a series; null if there is none.</summary>
    public RepeatRule? Rule { get; internal init; }

    /// <summary>The zone of its start; null if it is floating or all-day.</summary>
    public DateTimeZone? Zone { get; internal init; }

    /// <summary>Whether it replaces one occurrence of a series.</summary>
    public bool IsOverride => RecurrenceId.HasValue;

    /// <summary>On the clock of <see cref="Zone"/>, as are all the wall-clock times here.</summary>
    internal EventTime Start { get; init; }

    internal EventTime End { get; init; }

    internal Period? Duration { get; init; }

    internal EventTime RecurrenceId { get; init; }

    internal EventTime[] Excluded { get; init; } = [];

    internal EventTime[] Added { get; init; } = [];

    /// <summary>When it was last changed, which decides between equal sequence numbers.</summary>
    internal long Stamp { get; init; }

    internal int Position { get; init; }

    internal BrokenPropertyException? Fault { get; init; }

    /// <summary>The summary.</summary>
    public override string ToString() => Summary ?? "";
}

/// <summary>
/// Why an event cannot be read. It waits in the event until a calendar asks for its times.
/// </summary>
internal sealed class BrokenPropertyException(string property, string cause) : Exception(cause)
{
    public string Property => property;
}
