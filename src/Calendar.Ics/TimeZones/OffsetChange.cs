namespace Calendaring.Ics.TimeZones;

/// <summary>An offset coming into force.</summary>
/// <param name="Onset">When it does, in UTC ticks.</param>
/// <param name="Offset">The offset from then on.</param>
internal readonly record struct OffsetChange(long Onset, Offset Offset);
