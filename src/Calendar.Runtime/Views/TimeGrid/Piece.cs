using Calendaring.Time;

namespace Calendaring.Views.TimeGrid;

/// <summary>
/// A timed event cut at midnight, in wall-clock minutes of one day. Pieces sort as cards are
/// packed.
/// </summary>
internal readonly record struct Piece<T>(Occurrence<T> Event, int Start, int End)
    : IComparable<Piece<T>>
{
    public static Piece<T> Of(Occurrence<T> occurrence, int day, ZoneClock clock)
    {
        ref readonly var entry = ref occurrence.Entry;
        var midnight = day * TimeSpan.TicksPerDay;
        var (from, wallFrom) =
            day == entry.Days.First
                ? (entry.UtcStart, entry.WallStart)
                : (clock.StartOfDay(day), clock.ToWall(clock.StartOfDay(day)));
        var start = Minutes(wallFrom - midnight) % 1440;
        var end = day < entry.Days.Last ? 1440 : Minutes(entry.WallEnd - midnight);

        // A clock set back can put the end at or before the start.
        return new(
            occurrence,
            start,
            end > start ? end : Math.Min(1440, start + Minutes(entry.UtcEnd - from))
        );
    }

    public int CompareTo(Piece<T> other) =>
        Start != other.Start ? Start - other.Start
        : End != other.End ? other.End - End
        : Event.Entry.Position != other.Event.Entry.Position
            ? Event.Entry.Position - other.Event.Entry.Position
        : Event.Entry.UtcStart.CompareTo(other.Event.Entry.UtcStart);

    private static int Minutes(long ticks) =>
        (int)Math.Clamp(ticks / TimeSpan.TicksPerMinute, 0, 1440);
}
