using Calendaring.Bridges.Feeds;
using Calendaring.Time;

namespace Calendaring.Ics.Writing;

/// <summary>
/// What to write of a series so that any reader finds the same occurrences as the calendar does.
/// Each is a start, as <see cref="FeedSeries"/> counts them.
/// </summary>
/// <remarks>
/// Outlook takes an RDATE only as the new place of an excluded occurrence, and some readers drop
/// the start of a series that has no rule. So an added date is written as an event of its own.
/// </remarks>
internal sealed class RepeatDates
{
    private const long Day = TimeSpan.TicksPerDay;

    private readonly FeedSeries series;

    public RepeatDates(FeedSeries series)
    {
        this.series = series;
        Clock = new ZoneClock(series.Zone);
        Singles = new SortedSet<long>(series.AddedStarts(Clock)) { series.FirstStart };
        Excluded = new SortedSet<long>(series.ExcludedStarts(Clock));

        // An excluded date has to be written as the starts on it.
        foreach (var day in series.ExcludedDays())
            Excluded.UnionWith(StartsOn(day).ToList());

        Singles.ExceptWith(Excluded);
        HasRule =
            series.HasRule && !(series.EndsBeforeStart && Singles.Contains(series.FirstStart));
        if (HasRule)
            LeaveStepsToRule();
    }

    public ZoneClock Clock { get; }

    /// <summary>Whether there is a rule to write.</summary>
    public bool HasRule { get; }

    /// <summary>The occurrences that no rule makes.</summary>
    public SortedSet<long> Singles { get; }

    /// <summary>The EXDATEs.</summary>
    public SortedSet<long> Excluded { get; }

    /// <summary>What readers take DTSTART for. It cannot name the second of two equal clock times.</summary>
    private long StartAsRead => series.IsAllDay ? series.WallStart : Clock.ToUtc(series.WallStart);

    /// <summary>Whether readers get a start from DTSTART or from the rule.</summary>
    public bool IsStep(long start) =>
        HasRule && (start == StartAsRead || RuleStartsNear(DayOf(start)).Contains(start));

    private void LeaveStepsToRule()
    {
        var isStartMisread = StartAsRead != series.FirstStart;
        if (isStartMisread && !StartsOn(DayOf(StartAsRead)).Contains(StartAsRead))
            Excluded.Add(StartAsRead);

        Singles.RemoveWhere(IsStep);
    }

    private int DayOf(long start) => Epoch.DayOf(series.IsAllDay ? start : Clock.ToWall(start));

    /// <summary>The margins allow for a skipped time that moves into the day.</summary>
    private List<long> RuleStartsNear(int day) =>
        series.RuleStarts((day - 1) * Day, (day + 1) * Day, Clock);

    /// <summary>The starts on a day of the series' clock, excluded or not.</summary>
    private IEnumerable<long> StartsOn(int day)
    {
        var added = Singles.GetViewBetween((day - 2) * Day, (day + 2) * Day);
        return RuleStartsNear(day).Concat(added).Where(start => DayOf(start) == day);
    }
}
