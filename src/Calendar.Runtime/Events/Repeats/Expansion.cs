using System.Globalization;
using Calendaring.Time;

namespace Calendaring.Events.Repeats;

/// <summary>
/// The scratch space and the running count for expanding one window's series. For one thread.
/// </summary>
internal sealed class Expansion(DateTimeZone calendarZone, int limit)
{
    /// <summary>
    /// A window's starts include a few that turn out to be repeats, or just to miss it: at most a
    /// clock change's worth of seconds.
    /// </summary>
    private const int Slack = 100_000;

    private readonly ZoneClocks clocks = new(calendarZone);
    private int count;

    public ZoneClock CalendarClock => clocks.Calendar;

    /// <summary>The starts of the series at hand.</summary>
    public List<long> Starts { get; } = [];

    public ZoneClock ClockFor(DateTimeZone zone) => clocks.For(zone);

    public void Add(long start)
    {
        if ((long)count + Starts.Count - Slack > limit)
            throw TooMany();
        Starts.Add(start);
    }

    public void Count()
    {
        if (++count > limit)
            throw TooMany();
    }

    private CalendarLimitException TooMany() =>
        new(
            string.Create(
                CultureInfo.InvariantCulture,
                $"The series make more than {limit:N0} occurrences in these days. Show fewer days, look for a rule that repeats too often, or raise the limit with WithOccurrenceLimit."
            )
        );
}
