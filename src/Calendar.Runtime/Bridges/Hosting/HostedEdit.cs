namespace Calendaring.Bridges.Hosting;

/// <summary>An edit from a page, worked out and ready for a host to save.</summary>
/// <param name="Original">The record as it was loaded.</param>
/// <param name="Records">The records to store.</param>
/// <param name="Result">The occurrence in its new place.</param>
/// <param name="Announcement">What happened, in the calendar's language.</param>
/// <param name="Undo">How to take it back; null if it is itself an undoing.</param>
internal sealed record HostedEdit<T>(
    T Original,
    SeriesEdit<T> Records,
    Occurrence<T> Result,
    string Announcement,
    UndoTicket? Undo
)
{
    /// <summary>What is left of a series that the edit split; otherwise empty.</summary>
    public T[] Rest => Records.Added.Count > 0 ? [Records.Changed] : [];
}
