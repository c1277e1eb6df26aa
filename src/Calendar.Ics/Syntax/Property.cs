namespace Calendaring.Ics.Syntax;

/// <summary>A parsed line, with the parameters that this package reads.</summary>
/// <param name="Name">In capitals.</param>
/// <param name="Values">With their escapes undone. Only CATEGORIES is split at its commas.</param>
internal sealed record Property(string Name, string[] Values)
{
    public string Value => Values[0];

    /// <summary>The TZID parameter; null if it is missing or blank.</summary>
    public string? ZoneId { get; init; }

    /// <summary>Whether it has the parameter VALUE=DATE.</summary>
    public bool IsDate { get; init; }

    /// <summary>Whether it has the parameter RANGE=THISANDFUTURE.</summary>
    public bool IsThisAndFuture { get; init; }
}
