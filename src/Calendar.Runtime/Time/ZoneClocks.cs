namespace Calendaring.Time;

/// <summary>One clock for each zone that a pass over the records meets. For one thread.</summary>
internal sealed class ZoneClocks(DateTimeZone calendarZone)
{
    private Dictionary<DateTimeZone, ZoneClock>? others;

    public ZoneClock Calendar { get; } = new(calendarZone);

    public ZoneClock For(DateTimeZone zone)
    {
        if (ReferenceEquals(zone, calendarZone))
            return Calendar;

        others ??= new Dictionary<DateTimeZone, ZoneClock>(ReferenceEqualityComparer.Instance);
        if (!others.TryGetValue(zone, out var clock))
        {
            clock = new ZoneClock(zone);
            others.Add(zone, clock);
        }

        return clock;
    }
}
