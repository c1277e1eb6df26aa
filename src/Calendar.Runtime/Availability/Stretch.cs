using Calendaring.Time;

namespace Calendaring.Availability;

/// <summary>
/// The ticks from a start to an exclusive end. They are UTC unless a name says otherwise.
/// </summary>
internal readonly record struct Stretch(long Start, long End)
{
    public bool IsEmpty => End <= Start;

    /// <summary>The whole of some days in a zone.</summary>
    public static Stretch Of(DayRange days, ZoneClock clock) =>
        new(clock.StartOfDay(days.First), clock.StartOfDay(days.Last + 1));

    /// <summary>Stretches that only touch do not overlap.</summary>
    public bool Overlaps(Stretch other) => !Intersect(other).IsEmpty;

    public Stretch Intersect(Stretch other) =>
        new(Math.Max(Start, other.Start), Math.Min(End, other.End));

    public Stretch ShiftedBy(long ticks) => new(Start + ticks, End + ticks);

    public Stretch WidenedBy(long ticks) => new(Start - ticks, End + ticks);
}
