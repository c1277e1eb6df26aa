namespace Calendaring.Ics.Writing;

/// <summary>A change of a zone's clocks, as a part of a VTIMEZONE gives it.</summary>
/// <param name="At">When it happens, on the clock before it.</param>
/// <param name="From">The offset before.</param>
/// <param name="To">The offset after.</param>
/// <param name="IsDaylight">Whether it is written as DAYLIGHT, and not as STANDARD.</param>
internal sealed record Transition(LocalDateTime At, Offset From, Offset To, bool IsDaylight);
