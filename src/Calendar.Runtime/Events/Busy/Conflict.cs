namespace Calendaring;

/// <summary>An occurrence that does not fit, and why.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class Conflict<T> : TemplateModel
{
    internal Conflict(
        Occurrence<T> occurrence,
        ConflictReason reason,
        Occurrence<T>[] others,
        string text
    )
    {
        Occurrence = occurrence;
        Reason = reason;
        Others = others;
        Text = text;
    }

    /// <summary>The occurrence.</summary>
    public Occurrence<T> Occurrence { get; }

    /// <summary>Why it does not fit.</summary>
    public ConflictReason Reason { get; }

    /// <summary>
    /// The busy occurrences that leave no room for it, by start. It is empty if there would be
    /// room.
    /// </summary>
    public IReadOnlyList<Occurrence<T>> Others { get; }

    /// <summary>
    /// The reason in the calendar's language. It names a closure, and tells nothing of the others.
    /// </summary>
    public string Text { get; }

    /// <summary>The text.</summary>
    public override string ToString() => Text;
}
