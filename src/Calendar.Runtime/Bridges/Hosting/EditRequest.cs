namespace Calendaring.Bridges.Hosting;

/// <summary>An edit, as the script asks for it.</summary>
/// <param name="Id">The record's id.</param>
/// <param name="Start">The occurrence's start, as its markup has it.</param>
/// <param name="Version">The record's version when its page was drawn.</param>
/// <param name="Target">Where it should go.</param>
/// <param name="Slot">The name of the new slot; empty for none, and null to keep the old.</param>
internal sealed record EditRequest(
    string Id,
    string Start,
    string Version,
    EditTarget Target,
    string? Slot
);
