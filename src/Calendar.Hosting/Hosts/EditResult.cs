namespace Calendaring;

/// <summary>
/// How saving an edit went. Unless it was saved, the browser puts the event back and says why.
/// </summary>
public sealed class EditResult
{
    private EditResult(string? reason) => Reason = reason;

    /// <summary>It is stored.</summary>
    public static EditResult Saved { get; } = new(reason: null);

    /// <summary>The stored record changed after the source loaded it.</summary>
    public static EditResult Conflict { get; } = new(reason: null);

    /// <summary>This person may not make the change. They are told so in their language.</summary>
    public static EditResult Forbidden { get; } = new(reason: null);

    /// <summary>Why it was refused; null if it was not.</summary>
    public string? Reason { get; }

    /// <summary>It is not allowed, for a reason that the user will read.</summary>
    public static EditResult Refused(string reason)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(reason);
        return new EditResult(reason);
    }
}
