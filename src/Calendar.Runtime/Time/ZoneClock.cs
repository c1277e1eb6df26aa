using System.Runtime.CompilerServices;

namespace Calendaring.Time;

/// <summary>
/// Converts between instants and one zone's wall clock, remembering the last offset that it found.
/// For one thread.
/// </summary>
internal sealed class ZoneClock(DateTimeZone zone)
{
    /// <summary>
    /// No clock change is larger, so a time this far inside an interval is neither skipped nor
    /// repeated.
    /// </summary>
    private const long Margin = 2 * TimeSpan.TicksPerDay;

    // An interval with no start or no end is taken to reach so far that all times are well inside.
    private const long BeforeAllTime = Epoch.MinTicks - 2 * Margin;
    private const long AfterAllTime = Epoch.MaxTicks + 2 * Margin;

    // Between these, no offset takes an instant out of what Noda Time can represent.
    private const long NearMinTicks = Epoch.MinTicks + Margin;
    private const long NearMaxTicks = Epoch.MaxTicks - Margin;

    // The interval that was looked up last, its end excluded, and its offset.
    private long intervalUtcStart;
    private long intervalUtcEnd;
    private int intervalOffsetSeconds;

    public DateTimeZone Zone => zone;

    public int OffsetSecondsAt(long utcTicks)
    {
        if (utcTicks < intervalUtcStart || utcTicks >= intervalUtcEnd)
            LookUpInterval(utcTicks);

        return intervalOffsetSeconds;
    }

    /// <summary>
    /// The offset from one instant to a later one, both included. Null if that would take a look-up,
    /// or if either might need <see cref="Clamp"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int? KnownOffsetSeconds(long utcStart, long utcEnd)
    {
        var isInInterval = utcStart >= intervalUtcStart && utcEnd < intervalUtcEnd;
        var isFarFromEdges = utcStart > NearMinTicks && utcEnd < NearMaxTicks;
        return isInInterval && isFarFromEdges ? intervalOffsetSeconds : null;
    }

    public long ToWall(long utcTicks) =>
        utcTicks + OffsetSecondsAt(utcTicks) * TimeSpan.TicksPerSecond;

    /// <summary>A skipped time moves forward by the gap; a repeated time means the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ToUtc(long wallTicks)
    {
        var offsetSeconds = IsWellInside(wallTicks) ? intervalOffsetSeconds : FindOffset(wallTicks);
        return wallTicks - offsetSeconds * TimeSpan.TicksPerSecond;
    }

    /// <summary>The first instant of a day in this zone, in UTC ticks.</summary>
    public long StartOfDay(int day) => ToUtc(Epoch.Midnight(day));

    /// <summary>
    /// The nearest instant that Noda Time can represent both in UTC and on this wall clock.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Clamp(long utcTicks) =>
        utcTicks is > NearMinTicks and < NearMaxTicks ? utcTicks : ClampNearEdge(utcTicks);

    /// <summary>Read as UTC, a wall-clock time is out by less than the margin.</summary>
    private bool IsWellInside(long wallTicks) =>
        wallTicks - Margin >= intervalUtcStart && wallTicks + Margin < intervalUtcEnd;

    private int FindOffset(long wallTicks)
    {
        var offsetSeconds = OffsetSecondsAt(wallTicks);
        if (IsWellInside(wallTicks))
            return offsetSeconds;

        var mapping = zone.MapLocal(Epoch.ToDateTime(Epoch.Clamp(wallTicks)));
        return mapping.EarlyInterval.WallOffset.Seconds;
    }

    private long ClampNearEdge(long utcTicks)
    {
        var offsetTicks = OffsetSecondsAt(utcTicks) * TimeSpan.TicksPerSecond;
        var earliest = Epoch.MinTicks - Math.Min(offsetTicks, 0);
        var latest = Epoch.MaxTicks - Math.Max(offsetTicks, 0);
        return Math.Clamp(utcTicks, earliest, latest);
    }

    private void LookUpInterval(long utcTicks)
    {
        var interval = zone.GetZoneInterval(Instant.FromUnixTimeTicks(Epoch.Clamp(utcTicks)));
        intervalUtcStart = interval.HasStart ? interval.Start.ToUnixTimeTicks() : BeforeAllTime;
        intervalUtcEnd = interval.HasEnd ? interval.End.ToUnixTimeTicks() : AfterAllTime;
        intervalOffsetSeconds = interval.WallOffset.Seconds;
    }
}
