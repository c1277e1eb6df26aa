namespace Calendaring.Recurrence.Expansion;

/// <summary>Gets a day and its times, in rising seconds. Returns false to stop.</summary>
internal delegate bool StepVisitor(int day, ReadOnlySpan<int> seconds);
