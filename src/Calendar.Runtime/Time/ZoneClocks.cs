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
        if (!(others ??= new(ReferenceEqualityComparer.Instance)).TryGetValue(zone, out var clock))
            others[zone] = clock = new(zone);
        return clock;
    }
}
