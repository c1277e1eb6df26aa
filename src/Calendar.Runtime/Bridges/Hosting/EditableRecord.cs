namespace Calendaring.Bridges.Hosting;

/// <summary>A record on a page that can be edited.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Version">What the page was drawn from.</param>
/// <param name="Length">In minutes, with 1,440 for a whole day; null for an open end.</param>
internal readonly record struct EditableRecord(RecordId Id, RecordVersion Version, long? Length);
