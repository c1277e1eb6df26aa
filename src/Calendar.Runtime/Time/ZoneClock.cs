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

    private long from;
    private long until;
    private int offsetSeconds;

    public DateTimeZone Zone => zone;

    public int OffsetSecondsAt(long utcTicks)
    {
        if (utcTicks < from || utcTicks >= until)
        {
            var interval = zone.GetZoneInterval(Instant.FromUnixTimeTicks(Epoch.Clamp(utcTicks)));
            from = interval.HasStart
                ? interval.Start.ToUnixTimeTicks()
                : Epoch.MinTicks - 2 * Margin;
            until = interval.HasEnd ? interval.End.ToUnixTimeTicks() : Epoch.MaxTicks + 2 * Margin;
            offsetSeconds = interval.WallOffset.Seconds;
        }
        return offsetSeconds;
    }

    public long ToWall(long utcTicks) =>
        utcTicks + OffsetSecondsAt(utcTicks) * TimeSpan.TicksPerSecond;

    /// <summary>A skipped time moves forward by the gap; a repeated time means the first.</summary>
    public long ToUtc(long wallTicks)
    {
        var offset = OffsetSecondsAt(wallTicks);
        if (wallTicks - Margin < from || wallTicks + Margin >= until)
            offset = zone.MapLocal(
                Epoch.ToDateTime(Epoch.Clamp(wallTicks))
            ).EarlyInterval.WallOffset.Seconds;
        return wallTicks - offset * TimeSpan.TicksPerSecond;
    }

    public long StartOfDay(int day) => ToUtc(day * TimeSpan.TicksPerDay);

    /// <summary>
    /// The nearest instant that Noda Time can represent both in UTC and on this wall clock.
    /// </summary>
    public long Clamp(long utcTicks)
    {
        if (utcTicks is > Epoch.MinTicks + Margin and < Epoch.MaxTicks - Margin)
            return utcTicks;
        var offset = OffsetSecondsAt(utcTicks) * TimeSpan.TicksPerSecond;
        return Math.Clamp(
            utcTicks,
            Epoch.MinTicks - Math.Min(offset, 0),
            Epoch.MaxTicks - Math.Max(offset, 0)
        );
    }
}
