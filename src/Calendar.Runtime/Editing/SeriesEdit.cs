namespace Calendaring;

/// <summary>Which occurrences of a series an edit means.</summary>
public enum EditScope
{
    /// <summary>This one. The series leaves it out, and a single record takes its place.</summary>
    One,

    /// <summary>This one and those after it. The series ends here, and a new one starts.</summary>
    Following,

    /// <summary>Every one.</summary>
    All,
}

/// <summary>The records that an edit of an occurrence gives.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class SeriesEdit<T>
{
    internal SeriesEdit(T changed, params T[] added) => (Changed, Added) = (changed, added);

    /// <summary>What the occurrence's record becomes.</summary>
    public T Changed { get; }

    /// <summary>
    /// The new single record or series, if the edit makes one. It is a copy, so give it an id of
    /// its own.
    /// </summary>
    public IReadOnlyList<T> Added { get; }
}
