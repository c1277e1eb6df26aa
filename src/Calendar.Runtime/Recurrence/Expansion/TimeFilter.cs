using System.Numerics;
using Calendaring.Shared;
using static Calendaring.Time.Epoch;

namespace Calendaring.Recurrence.Expansion;

/// <summary>
/// The times of day, in seconds, that a rule gives on a day which passes its other parts.
/// </summary>
/// <remarks>
/// The day is cut into <em>units</em> of the rule's frequency: seconds, minutes, hours, or else one
/// whole day. A part such as BYMINUTE makes several times of a longer unit, and lets only some
/// shorter units through. A day's <em>phase</em> is its first unit that INTERVAL takes.
/// </remarks>
internal sealed class TimeFilter
{
    /// <summary>
    /// A rule of seconds can have a great many times for each of many phases. Those of further
    /// phases are worked out again.
    /// </summary>
    private const int MaxKeptPhases = 64;

    private readonly RuleParts rule;
    private readonly int unitSeconds;

    /// <summary>The unit that holds the start, counted from the epoch.</summary>
    private readonly long startUnit;

    /// <summary>The times within each unit, in rising seconds from its beginning.</summary>
    private readonly int[] offsets;

    /// <summary>It is replaced and never changed, so that threads can share it.</summary>
    private Dictionary<int, int[]> timesByPhase = [];

    public TimeFilter(RuleParts rule, int startDay, int startSecondOfDay)
    {
        this.rule = rule;
        unitSeconds = rule.Frequency switch
        {
            Frequency.Secondly => 1,
            Frequency.Minutely => SecondsPerMinute,
            Frequency.Hourly => SecondsPerHour,
            _ => SecondsPerDay,
        };
        startUnit = (long)startDay * UnitsPerDay + startSecondOfDay / unitSeconds;

        offsets = OffsetsInUnit(startSecondOfDay);
        if (rule.Frequency <= Frequency.Daily && rule.Positions.Length > 0)
            offsets = AtPositions(offsets, rule.Positions);
    }

    public int MostInADay
    {
        get
        {
            var mostUnits = IsFinerThanDays ? (UnitsPerDay - 1) / rule.Interval + 1 : 1;
            return mostUnits * offsets.Length;
        }
    }

    /// <summary>
    /// After this many days, a frequency finer than days is in step with midnight again.
    /// </summary>
    public int CycleDays =>
        rule.Interval / (int)BigInteger.GreatestCommonDivisor(rule.Interval, UnitsPerDay);

    private bool IsFinerThanDays => unitSeconds < SecondsPerDay;

    private int UnitsPerDay => SecondsPerDay / unitSeconds;

    /// <summary>A day's times in seconds after midnight, rising. The array is shared.</summary>
    public int[] On(int day)
    {
        if (!IsFinerThanDays)
            return offsets;

        var phase = PhaseOf(day);
        if (phase >= UnitsPerDay)
            return [];
        if (timesByPhase.TryGetValue(phase, out var known))
            return known;

        var times = TimesFrom(phase);
        if (timesByPhase.Count < MaxKeptPhases)
            timesByPhase = new Dictionary<int, int[]>(timesByPhase) { [phase] = times };

        return times;
    }

    private static int[] AtPositions(int[] offsets, int[] positions)
    {
        var indexes = SetPositions.Pick(
            positions,
            offsets.Length,
            stackalloc int[positions.Length]
        );
        var picked = new int[indexes.Length];
        for (var i = 0; i < picked.Length; i++)
            picked[i] = offsets[indexes[i]];

        return picked;
    }

    private int[] OffsetsInUnit(int startSecondOfDay)
    {
        if (rule.Hours.Length + rule.Minutes.Length + rule.Seconds.Length == 0)
            return [startSecondOfDay % unitSeconds];

        var (startHour, startMinute, startSecond) = SplitSecondOfDay(startSecondOfDay);
        var hours = ValuesInUnit(rule.Hours, SecondsPerHour, startHour);
        var minutes = ValuesInUnit(rule.Minutes, SecondsPerMinute, startMinute);
        var seconds = ValuesInUnit(rule.Seconds, partSeconds: 1, startSecond);

        // BYSECOND may name a leap second, but those do not exist here.
        if (seconds is [.., SecondsPerMinute])
            seconds = seconds[..^1];

        var all = new int[hours.Length * minutes.Length * seconds.Length];
        var count = 0;
        foreach (var hour in hours)
        {
            foreach (var minute in minutes)
            {
                foreach (var second in seconds)
                    all[count++] = hour * SecondsPerHour + minute * SecondsPerMinute + second;
            }
        }

        return all;
    }

    /// <summary>The hours, minutes or seconds that each unit has.</summary>
    /// <param name="given">The rule's values for that part.</param>
    /// <param name="partSeconds">The length of one hour, minute or second.</param>
    /// <param name="ofStart">The start's value, which serves if the rule has none.</param>
    private int[] ValuesInUnit(int[] given, int partSeconds, int ofStart)
    {
        if (partSeconds >= unitSeconds)
            return [0];

        return given.Length > 0 ? given : [ofStart];
    }

    /// <summary>It is past the day's last unit if INTERVAL skips the whole day.</summary>
    private int PhaseOf(int day)
    {
        var unitsToStart = startUnit - (long)day * UnitsPerDay;
        var remainder = unitsToStart % rule.Interval;
        return (int)(remainder < 0 ? remainder + rule.Interval : remainder);
    }

    private int[] TimesFrom(int phase)
    {
        var times = new List<int>();
        for (long unit = phase; unit < UnitsPerDay; unit += rule.Interval)
        {
            var unitStart = (int)unit * unitSeconds;
            if (!LetsThrough(unitStart))
                continue;

            foreach (var offset in offsets)
                times.Add(unitStart + offset);
        }

        return [.. times];
    }

    /// <summary>
    /// Whether the unit that begins at a time passes BYHOUR, BYMINUTE and BYSECOND.
    /// </summary>
    private bool LetsThrough(int secondOfDay)
    {
        var (hour, minute, second) = SplitSecondOfDay(secondOfDay);
        return Allows(rule.Hours, SecondsPerHour, hour)
            && Allows(rule.Minutes, SecondsPerMinute, minute)
            && Allows(rule.Seconds, partSeconds: 1, second);
    }

    /// <summary>A part that is finer than the unit does not filter.</summary>
    private bool Allows(int[] given, int partSeconds, int value) =>
        partSeconds < unitSeconds || given.Length == 0 || given.AsSpan().Contains(value);
}
