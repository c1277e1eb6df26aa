namespace Calendaring.Recurrence.Expansion;

/// <summary>Gets some of a rule's steps.</summary>
/// <param name="day">Their day, counted from the epoch.</param>
/// <param name="seconds">Their wall-clock times in seconds after midnight, rising.</param>
/// <returns>False to stop.</returns>
internal delegate bool StepVisitor(int day, ReadOnlySpan<int> seconds);
