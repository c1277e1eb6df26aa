namespace Calendaring;

/// <summary>How an agenda is laid out.</summary>
public sealed record AgendaOptions
{
    internal static readonly AgendaOptions Defaults = new();

    /// <summary>Whether days with no events are listed.</summary>
    public bool ShowEmptyDays { get; init; }
}
