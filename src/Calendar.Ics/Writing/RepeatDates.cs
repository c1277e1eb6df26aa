using Calendaring.Bridges.Feeds;
using Calendaring.Time;

namespace Calendaring.Ics.Writing;

/// <summary>
/// The RDATEs and EXDATEs with which any reader finds the same occurrences of a series as the
/// calendar does. Each is a start, as <see cref="FeedSeries"/> counts them.
/// </summary>
internal sealed class RepeatDates
{
    private const long Day = TimeSpan.TicksPerDay;

    private readonly FeedSeries series;
    private readonly ZoneClock clock;

    public RepeatDates(FeedSeries series, ZoneClock clock)
    {
        this.series = series;
        this.clock = clock;
        Added = new SortedSet<long>(series.AddedStarts(clock));
        Excluded = new SortedSet<long>(series.ExcludedStarts(clock));

        // Some readers drop DTSTART from a series with no rule.
        if (!series.HasRule && Added.Count > 0)
            Added.Add(series.FirstStart);

        if (!series.IsAllDay)
            CorrectFirstStart();

        // An excluded date has to be written as the starts on it.
        foreach (var day in series.ExcludedDays())
            Excluded.UnionWith(StartsOn(day));
    }

    public SortedSet<long> Added { get; }

    public SortedSet<long> Excluded { get; }

    /// <summary>
    /// DTSTART cannot name the second of two equal clock times. Such a start is added, and the one
    /// that readers take DTSTART for is excluded, unless the series has that too.
    /// </summary>
    private void CorrectFirstStart()
    {
        var startAsRead = clock.ToUtc(series.WallStart);
        if (startAsRead == series.FirstStart)
            return;

        Added.Add(series.FirstStart);
        if (!StartsOn(Epoch.DayOf(series.WallStart)).Contains(startAsRead))
            Excluded.Add(startAsRead);
    }

    /// <summary>The starts on a day of the series' clock, excluded or not.</summary>
    private IEnumerable<long> StartsOn(int day)
    {
        // The margins allow for any offset, and for a skipped time that moves into the day.
        var added = Added.GetViewBetween((day - 2) * Day, (day + 2) * Day);
        var nearby = series.RuleStarts((day - 1) * Day, (day + 1) * Day, clock);
        nearby.AddRange(added);
        nearby.Add(series.FirstStart);
        return nearby.Where(start => Epoch.DayOf(clock.ToWall(start)) == day);
    }
}
