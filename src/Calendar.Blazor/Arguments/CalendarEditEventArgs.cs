namespace Calendaring;

/// <summary>A changed record to store.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarEditEventArgs<T> : CalendarChangeEventArgs
{
    internal CalendarEditEventArgs(T original, SeriesEdit<T> edit)
    {
        Original = original;
        Changed = edit.Changed;
        Added = edit.Added;
    }

    /// <summary>The record as your items or your source have it. It has not been changed.</summary>
    public T Original { get; }

    /// <summary>A copy with the change, to store in its place.</summary>
    public T Changed { get; }

    /// <inheritdoc cref="SeriesEdit{T}.Added"/>
    public IReadOnlyList<T> Added { get; }
}
