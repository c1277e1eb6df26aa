namespace Calendaring;

/// <summary>
/// A move or a resize to save. Only times, the slot and a series' rule and exceptions differ from
/// the original.
/// </summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarEdit<T> : CalendarContext
{
    internal CalendarEdit(HttpContext http, T original, SeriesEdit<T> result)
        : base(http) => (Original, Changed, Added) = (original, result.Changed, result.Added);

    /// <summary>The record as the source gave it in this request.</summary>
    public T Original { get; }

    /// <summary>A copy with the change.</summary>
    public T Changed { get; }

    /// <inheritdoc cref="SeriesEdit{T}.Added"/>
    public IReadOnlyList<T> Added { get; }
}

/// <summary>
/// How saving an edit went. Unless it was saved, the browser puts the event back and says why.
/// </summary>
public sealed class EditResult
{
    private EditResult(string? reason) => Reason = reason;

    /// <summary>It is stored.</summary>
    public static EditResult Saved { get; } = new(null);

    /// <summary>The stored record changed after the source loaded it.</summary>
    public static EditResult Conflict { get; } = new(null);

    /// <summary>Why it was refused; null if it was not.</summary>
    public string? Reason { get; }

    /// <summary>It is not allowed, for a reason that the user will read.</summary>
    public static EditResult Refused(string reason)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(reason);
        return new(reason);
    }
}
