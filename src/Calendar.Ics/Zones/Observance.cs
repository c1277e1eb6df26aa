using Calendaring.Bridges.Feeds;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring;

/// <summary>
/// A STANDARD or DAYLIGHT part of a VTIMEZONE: an offset, and the instants at which it comes into
/// force.
/// </summary>
internal sealed class Observance
{
    /// <summary>A yearly rule that skips more years than this counts as over.</summary>
    private const long LookBack = 8 * 366 * TimeSpan.TicksPerDay;

    private readonly FeedSeries? series;
    private readonly RuleParts? parts;

    /// <exception cref="FormatException">It is broken.</exception>
    public Observance(Properties properties)
    {
        To = IcsValues.Offset(properties.Text("TZOFFSETTO"))
            ?? throw new FormatException("TZOFFSETTO is missing or is no offset.");
        From = IcsValues.Offset(properties.Text("TZOFFSETFROM")) ?? To;
        var start = Onset(properties.Text("DTSTART") ?? "16010101T000000");
        Onsets =
        [
            start,
            .. properties.All("RDATE").SelectMany(list => list.Value.Split(',')).Select(Onset),
        ];
        if (properties.Text("RRULE") is not { } text)
            return;

        var rule = RepeatRule.Parse(text);
        parts = FeedBridge.PartsOf(rule);
        if (
            parts
            is not {
                Frequency: Frequency.Yearly,
                Hours.Length: < 2,
                Minutes.Length: < 2,
                Seconds.Length: < 2,
                Count: null or <= 1_000
            }
        )
            throw new FormatException(
                "Its RRULE must be yearly, at one time of day, with a COUNT of at most 1,000."
            );
        series = FeedSeries.OfClockChanges(rule, start, NewClock());
    }

    public int From { get; }

    public int To { get; }

    /// <summary>Those that are listed, in UTC ticks.</summary>
    public long[] Onsets { get; }

    public bool HasRule => series is not null;

    /// <summary>
    /// The rule's onsets between two instants, and at least the last one before them.
    /// </summary>
    public List<long> RuleOnsets(long from, long to)
    {
        var rule = parts!;
        from = rule.Count is null
            ? Math.Min(from, rule.Until?.Ticks - Epoch.BclTicks ?? from) - LookBack
            : series!.WallStart;
        return series!.RuleStarts(Math.Max(from, series.WallStart), to, NewClock());
    }

    private ZoneClock NewClock() => new(DateTimeZone.ForOffset(Offset.FromSeconds(From)));

    private long Onset(string text) =>
        IcsValues.Time(text) is { HasValue: true } time
            ? Epoch.Clamp(time.Ticks - (time.IsInstant ? 0 : From * TimeSpan.TicksPerSecond))
            : throw new FormatException($"'{IcsValues.Short(text)}' is no time.");
}
