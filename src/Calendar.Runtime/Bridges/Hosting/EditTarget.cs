namespace Calendaring.Bridges.Hosting;

/// <summary>Where an occurrence should go. Times are on the calendar's wall clock.</summary>
internal abstract record EditTarget
{
    /// <summary>Exactly what a preview showed. Any other outcome is refused.</summary>
    /// <param name="Start">A midnight, if it is all-day.</param>
    /// <param name="End">Exclusive; null for an event that has none.</param>
    /// <param name="IsAllDay">Whether it has dates and no times.</param>
    public sealed record Shown(LocalDateTime Start, LocalDateTime? End, bool IsAllDay) : EditTarget;

    /// <summary>A new start, or for a resize a new end, which then snaps.</summary>
    /// <param name="IsResize">Whether it is the end.</param>
    /// <param name="To">The new time; null to go by minutes.</param>
    /// <param name="ByMinutes">How far it goes from the old one.</param>
    public sealed record OneEnd(bool IsResize, LocalDateTime? To, int ByMinutes) : EditTarget;
}
