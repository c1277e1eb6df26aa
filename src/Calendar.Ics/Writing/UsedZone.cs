namespace Calendaring.Ics.Writing;

/// <summary>A zone that a feed has to define.</summary>
/// <param name="Zone">The zone.</param>
/// <param name="Id">Its TZID.</param>
/// <param name="Earliest">The earliest time written in it, in wall-clock ticks.</param>
internal readonly record struct UsedZone(DateTimeZone Zone, string Id, long Earliest);
