namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>Where a new record starts out. Times are on the calendar's wall clock.</summary>
/// <param name="Times">The range that was selected.</param>
/// <param name="Slot">The name of its slot; null for none.</param>
/// <param name="TimedMinutes">
/// Its length, if it must have a time and only days were selected.
/// </param>
/// <param name="TakesUtc">
/// Whether the store wants a DateTime in UTC; null if that is unknown.
/// </param>
internal sealed record NewEvent(
    EditTarget.Shown Times,
    string? Slot,
    int TimedMinutes,
    bool? TakesUtc
);
