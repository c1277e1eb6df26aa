using Calendaring.Bridges.Feeds;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Ics.TimeZones;

/// <summary>
/// The RRULE of an <see cref="Observance"/>. It is safe to share between threads.
/// </summary>
internal sealed class ObservanceRule
{
    private const int MaxCount = 1_000;

    /// <summary>A yearly rule that skips more years than this counts as over.</summary>
    private const long LookBack = 8 * 366 * TimeSpan.TicksPerDay;

    private readonly RuleParts parts;
    private readonly FeedSeries series;
    private readonly Offset offsetAfter;

    /// <param name="rule">The rule.</param>
    /// <param name="firstOnset">The part's DTSTART, in UTC ticks.</param>
    /// <param name="offsetBefore">The offset that the rule steps in.</param>
    /// <param name="offsetAfter">The offset that it brings into force.</param>
    /// <exception cref="FormatException">The rule could be costly to expand.</exception>
    public ObservanceRule(RepeatRule rule, long firstOnset, Offset offsetBefore, Offset offsetAfter)
    {
        parts = FeedBridge.PartsOf(rule);
        if (!IsCheapToExpand(parts))
        {
            throw new FormatException(
                "Its RRULE must be yearly, at one time of day, with a COUNT of at most 1,000."
            );
        }

        var clock = new ZoneClock(DateTimeZone.ForOffset(offsetBefore));
        series = FeedSeries.OfClockChanges(rule, firstOnset, clock);
        this.offsetAfter = offsetAfter;
    }

    /// <summary>The changes between two times, and at least the last one before them.</summary>
    public IEnumerable<OffsetChange> Changes(long from, long to) =>
        series
            .RuleStarts(SearchStart(from), to, new ZoneClock(series.Zone))
            .Where(onset => onset <= Epoch.MaxTicks)
            .Select(onset => new OffsetChange(onset, offsetAfter));

    private static bool IsCheapToExpand(RuleParts rule) =>
        rule.Frequency == Frequency.Yearly
        && rule is { Hours.Length: <= 1, Minutes.Length: <= 1, Seconds.Length: <= 1 }
        && rule.Count is null or <= MaxCount;

    /// <summary>A time early enough to find the last change before another.</summary>
    private long SearchStart(long from)
    {
        // Where a count runs out is known only by counting from the start.
        if (parts.Count is not null)
            return series.WallStart;

        if (parts.Until is { } until)
            from = Math.Min(from, until.Ticks - Epoch.BclTicks);
        return Math.Max(from - LookBack, series.WallStart);
    }
}
