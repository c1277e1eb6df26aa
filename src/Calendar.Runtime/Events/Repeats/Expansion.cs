using Calendaring.Time;

namespace Calendaring.Events.Repeats;

/// <summary>
/// The scratch space and the running count for expanding one window's series. For one thread.
/// </summary>
/// <param name="calendarZone">The zone that the window's days are in.</param>
/// <param name="limit">The most occurrences that all the series may make together.</param>
internal sealed class Expansion(DateTimeZone calendarZone, int limit)
{
    /// <summary>
    /// A window's starts include a few that turn out to be repeats, or just to miss it: at most a
    /// clock change's worth of seconds.
    /// </summary>
    private const int SpareStarts = 100_000;

    private readonly ZoneClocks clocks = new(calendarZone);
    private int occurrenceCount;

    public ZoneClock CalendarClock => clocks.Calendar;

    /// <summary>The starts of the series at hand.</summary>
    public List<long> Starts { get; } = [];

    public ZoneClock ClockFor(DateTimeZone zone) => clocks.For(zone);

    /// <exception cref="CalendarLimitException">The limit is sure to be passed.</exception>
    public void AddStart(long start)
    {
        if ((long)occurrenceCount + Starts.Count - SpareStarts > limit)
            throw TooMany();

        Starts.Add(start);
    }

    /// <exception cref="CalendarLimitException">It is one too many.</exception>
    public void CountOccurrence()
    {
        occurrenceCount++;
        if (occurrenceCount > limit)
            throw TooMany();
    }

    private CalendarLimitException TooMany() =>
        new(
            FormattableString.Invariant(
                $"The series make more than {limit:N0} occurrences in these days. "
            )
                + "Show fewer days, look for a rule that repeats too often, "
                + "or raise the limit with WithOccurrenceLimit."
        );
}
