namespace Calendaring.Bridges.Hosting;

/// <summary>A move or a resize, as the script asks for it.</summary>
internal sealed record EditRequest
{
    public required string Id { get; init; }

    /// <summary>The occurrence's start, as its markup has it.</summary>
    public required string Start { get; init; }

    /// <summary>The record's version when its page was drawn.</summary>
    public required string Version { get; init; }

    public required bool IsResize { get; init; }

    /// <summary>
    /// The new start or end, on the calendar's wall clock; null to go by minutes.
    /// </summary>
    public LocalDateTime? To { get; init; }

    /// <summary>How far the start or end goes on the wall clock.</summary>
    public int ByMinutes { get; init; }

    /// <summary>The name of the new slot; empty for none, and null to keep the old one.</summary>
    public string? Slot { get; init; }
}
