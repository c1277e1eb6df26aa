namespace Calendaring;

/// <summary>
/// A change to store. After a move or a resize, only times, the all-day flag, the slot and a
/// series' rule and exceptions differ from the original. After a form, any of its fields may.
/// </summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarEdit<T> : CalendarContext
{
    internal CalendarEdit(HttpContext http, T original, SeriesEdit<T> result)
        : base(http)
    {
        Original = original;
        Changed = result.Changed;
        Added = result.Added;
    }

    /// <summary>The record as the source gave it in this request.</summary>
    public T Original { get; }

    /// <summary>A copy with the change.</summary>
    public T Changed { get; }

    /// <inheritdoc cref="SeriesEdit{T}.Added"/>
    public IReadOnlyList<T> Added { get; }
}
