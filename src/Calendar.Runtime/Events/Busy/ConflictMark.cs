namespace Calendaring.Events.Busy;

/// <summary>Why an occurrence does not fit, and that in words.</summary>
internal sealed record ConflictMark(ConflictReason? Reason, string? Text)
{
    public static readonly ConflictMark None = new(Reason: null, Text: null);
}
