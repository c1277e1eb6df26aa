namespace Calendaring.Hosting.Booking;

/// <summary>What a booking page offers.</summary>
/// <param name="Minutes">The length of a booking.</param>
/// <param name="Options">Its times, with the visitor's zone.</param>
/// <param name="Members">Those that a visitor fills in; null for the title.</param>
internal sealed record BookingTerms(
    int Minutes,
    BookingOptions Options,
    IReadOnlyList<string>? Members
);
