using Calendaring.Ics.Reading;
using Calendaring.Ics.Syntax;
using Calendaring.Time;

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

    /// <summary>Whether it takes up its time: it is neither cancelled nor transparent.</summary>
    public bool IsBusy { get; internal init; } = true;

    /// <summary>The categories. The first is the event's type.</summary>
    public IReadOnlyList<string> Categories { get; internal init; } = [];

    /// <summary>The number of the revision.</summary>
    public int Sequence { get; internal init; }

    /// <summary>The rule of a series, or the first of its rules; null if there is none.</summary>
    public RepeatRule? Rule { get; internal init; }

    /// <summary>The zone of its start; null if it is floating or all-day.</summary>
    public DateTimeZone? Zone { get; internal init; }

    /// <summary>Whether it replaces one occurrence of a series.</summary>
    public bool IsOverride => RecurrenceId.HasValue;

    /// <summary>On the clock of <see cref="Zone"/>, as are all the wall-clock times here.</summary>
    internal EventTime Start { get; init; }

    internal bool IsAllDay => Start.Form == TimeForm.Date;

    /// <summary>Exclusive, even if it is a date. It has no value if there is no DTEND.</summary>
    internal EventTime End { get; init; }

    /// <summary>It counts only if there is no <see cref="End"/>.</summary>
    internal Period? Duration { get; init; }

    /// <summary>The start of the occurrence that it replaces, if it is an override.</summary>
    internal EventTime RecurrenceId { get; init; }

    /// <summary>The same, as its series counts starts; no value if it has no series.</summary>
    internal EventTime Replaced { get; init; }

    /// <summary>The EXDATEs, and the starts of the occurrences that overrides replace.</summary>
    internal EventTime[] Excluded { get; init; } = [];

    /// <summary>The RDATEs that have no length of their own.</summary>
    internal EventTime[] Added { get; init; } = [];

    /// <summary>When it was last changed, which decides between equal sequence numbers.</summary>
    internal long Stamp { get; init; }

    /// <summary>Its place among its feed's events, for a message to name.</summary>
    internal int Position { get; set; }

    /// <summary>Which of the different events with its UID it is, counted from 0.</summary>
    internal int Namesake { get; init; }

    /// <summary>Whether it is an override that holds for all later occurrences too.</summary>
    internal bool IsThisAndFuture { get; init; }

    /// <summary>Whether it stands for an RDATE that is a period.</summary>
    internal bool IsPeriod { get; init; }

    /// <summary>Its lines in the file.</summary>
    internal Origin Origin { get; init; }

    /// <summary>Why its times could not be read; null if they could.</summary>
    internal BrokenPropertyException? Fault { get; init; }

    /// <summary>The summary.</summary>
    public override string ToString() => Summary ?? "";
}
