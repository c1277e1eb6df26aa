namespace Calendaring.Events.Busy;

/// <summary>What all the free times of one slot have in common.</summary>
/// <param name="Category">Null in a calendar that has no slots.</param>
/// <param name="Zone">The calendar's zone.</param>
/// <param name="Length">How long each is.</param>
internal sealed record FreeSlot(EventCategory? Category, DateTimeZone Zone, Duration Length);
