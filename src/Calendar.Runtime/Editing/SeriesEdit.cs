namespace Calendaring;

/// <summary>The records that an edit of an occurrence gives.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class SeriesEdit<T>
{
    internal SeriesEdit(T changed, params T[] added)
    {
        Changed = changed;
        Added = added;
    }

    /// <summary>What the occurrence's record becomes.</summary>
    public T Changed { get; }

    /// <summary>
    /// The new single record or series, if the edit makes one. It is a copy, so give it an id of
    /// its own.
    /// </summary>
    public IReadOnlyList<T> Added { get; }

    /// <summary>
    /// The record that was moved or resized, after any split but before the change.
    /// </summary>
    internal T? Unchanged { get; init; }

    /// <summary>What that record became.</summary>
    internal T Edited => Added.Count > 0 ? Added[0] : Changed;
}
