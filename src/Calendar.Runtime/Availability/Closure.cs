namespace Calendaring.Availability;

/// <summary>A time that an event of another calendar closes.</summary>
/// <param name="Time">When.</param>
/// <param name="Slot">
/// The slot that it closes, which is empty for no slot; null for every one.
/// </param>
/// <param name="Title">The event's title, which may be empty.</param>
internal sealed record Closure(Stretch Time, string? Slot, string Title);
