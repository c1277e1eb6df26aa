namespace Calendaring.Bridges.Hosting;

/// <summary>An edit from a page, worked out and ready for a host to save.</summary>
/// <param name="Records">The records to store.</param>
/// <param name="Result">The occurrence in its new place.</param>
/// <param name="Announcement">Where it now is, in the calendar's language.</param>
internal sealed record HostedEdit<T>(
    SeriesEdit<T> Records,
    Occurrence<T> Result,
    string Announcement
);
