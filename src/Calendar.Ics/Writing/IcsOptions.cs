namespace Calendaring;

/// <summary>How a calendar is written as a feed.</summary>
public sealed record IcsOptions
{
    /// <summary>The name that subscribers see; null for none.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// What follows each record's id in its UID, such as "bookings.example.com"; null for the name
    /// of the record's type. Changing it makes every event a new one.
    /// </summary>
    public string? UidDomain { get; init; }

    /// <summary>
    /// What relative links are resolved against. With none, they are left out, since a feed can
    /// hold only whole addresses.
    /// </summary>
    public Uri? BaseUrl { get; init; }
}
