using Calendaring.Ics.Values;
using Calendaring.Time;
using NodaTime.TimeZones;

namespace Calendaring.Ics.Writing;

/// <summary>
/// Writes a VTIMEZONE: the clock changes one by one, until they settle into yearly rules.
/// </summary>
internal static class ZoneWriter
{
    /// <summary>
    /// The last year that is looked at. The zone database lists some changes up to the 2080s, and a
    /// whole cycle has to follow those.
    /// </summary>
    private const int LastYear = 2130;

    /// <summary>
    /// In this many years a date falls on every weekday, so a rule that fits them all is right.
    /// </summary>
    private const int CycleYears = 28;

    /// <summary>
    /// More than any offset, so it reaches from a wall-clock time past its instant.
    /// </summary>
    private const long Margin = 2 * TimeSpan.TicksPerDay;

    /// <summary>The second day of the year 1, which the format can hold at any offset.</summary>
    private const long EarliestStart = -Epoch.BclTicks + TimeSpan.TicksPerDay;

    private static readonly long LatestStart = StartOf(LastYear - CycleYears).ToUnixTimeTicks();

    public static void Write(LineWriter lines, UsedZone used)
    {
        var startTicks = Math.Clamp(used.Earliest - Margin, EarliestStart, LatestStart);
        var start = Instant.FromUnixTimeTicks(startTicks);
        var intervals = used.Zone.GetZoneIntervals(start, StartOf(LastYear + 1)).ToList();

        lines.Begin("VTIMEZONE");
        lines.WriteText("TZID", used.Id);
        WritePart(lines, Opening(start, intervals[0]), rule: null);
        foreach (var alike in TransitionsBetween(intervals).GroupBy(one => (one.From, one.To)))
            WriteAlike(lines, [.. alike]);
        lines.End("VTIMEZONE");
    }

    private static Instant StartOf(int year) => Instant.FromUtc(year, 1, 1, 0, 0);

    /// <summary>It changes nothing, but gives the offset before the first real change.</summary>
    private static Transition Opening(Instant start, ZoneInterval interval)
    {
        var offset = interval.WallOffset;
        var midnight = start.WithOffset(offset).Date.AtMidnight();
        return new Transition(midnight, offset, offset, IsDaylight: interval.Savings > Offset.Zero);
    }

    private static IEnumerable<Transition> TransitionsBetween(List<ZoneInterval> intervals)
    {
        foreach (var (before, after) in intervals.Zip(intervals.Skip(1)))
        {
            var from = before.WallOffset;
            var to = after.WallOffset;
            if (from != to)
                yield return new Transition(before.IsoLocalEnd, from, to, IsDaylight: to > from);
        }
    }

    /// <summary>
    /// Writes the transitions from one offset to one other. The last ones become a rule, if one
    /// fits a whole cycle of them.
    /// </summary>
    private static void WriteAlike(LineWriter lines, List<Transition> transitions)
    {
        var best = YearlyRule
            .Candidates(transitions[^1].At.Date)
            .Select(rule => (Rule: rule, Years: YearsFitted(rule, transitions)))
            .MaxBy(fit => fit.Years);
        var ruledCount = best.Years >= CycleYears ? best.Years : 0;

        foreach (var transition in transitions[..^ruledCount])
            WritePart(lines, transition, rule: null);
        if (ruledCount > 0)
            WritePart(lines, transitions[^ruledCount], best.Rule);
    }

    /// <summary>
    /// How many of the last transitions come one a year up to the last year, at one time of day,
    /// and on the rule's dates.
    /// </summary>
    private static int YearsFitted(YearlyRule rule, List<Transition> transitions)
    {
        var timeOfDay = transitions[^1].At.TimeOfDay;
        var years = 0;
        while (years < transitions.Count)
        {
            var at = transitions[^(years + 1)].At;
            if (at.Year != LastYear - years || at.TimeOfDay != timeOfDay || !rule.Picks(at.Date))
                break;
            years++;
        }
        return years;
    }

    private static void WritePart(LineWriter lines, Transition transition, YearlyRule? rule)
    {
        var name = transition.IsDaylight ? "DAYLIGHT" : "STANDARD";
        lines.Begin(name);
        lines.Write("DTSTART", IcsTime.FormatWallClock(Epoch.TicksOf(transition.At)));
        lines.Write("TZOFFSETFROM", IcsOffset.Format(transition.From));
        lines.Write("TZOFFSETTO", IcsOffset.Format(transition.To));
        lines.Write("RRULE", rule?.ToString());
        lines.End(name);
    }
}
