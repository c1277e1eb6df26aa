using Calendaring.Shared;

namespace Calendaring.Recurrence.Expansion;

/// <summary>
/// The times of day, in seconds, that a rule gives on a day which passes its other parts.
/// </summary>
internal sealed class TimeFilter
{
    private const int SecondsPerDay = 86_400;

    /// <summary>
    /// A rule of seconds can have this many times for each of many phases. More are worked out
    /// again.
    /// </summary>
    private const int MaxKeptPhases = 64;

    private readonly RuleParts rule;
    private readonly int unit;
    private readonly long startUnit;
    private readonly int[] offsets;
    private Dictionary<int, int[]> byPhase = [];

    public TimeFilter(RuleParts rule, int startDay, int startSecond)
    {
        this.rule = rule;
        unit = rule.Frequency switch
        {
            Frequency.Secondly => 1,
            Frequency.Minutely => 60,
            Frequency.Hourly => 3600,
            _ => SecondsPerDay,
        };
        startUnit = (long)startDay * (SecondsPerDay / unit) + startSecond / unit;
        if (rule.Hours.Length + rule.Minutes.Length + rule.Seconds.Length == 0)
            offsets = [startSecond % unit];
        else
        {
            // A part that is finer than the frequency makes several times of one step. Leap seconds
            // do not exist here.
            int[] Finer(int[] given, int size, int fromStart) =>
                size >= unit ? [0]
                : given.Length > 0 ? given
                : [fromStart];
            offsets =
            [
                .. from hour in Finer(rule.Hours, 3600, startSecond / 3600)
                from minute in Finer(rule.Minutes, 60, startSecond / 60 % 60)
                from second in Finer(rule.Seconds, 1, startSecond % 60)
                where second < 60
                select hour * 3600 + minute * 60 + second,
            ];
        }
        if (rule.Frequency <= Frequency.Daily && rule.Positions.Length > 0)
            offsets =
            [
                .. Steps.Pick(rule.Positions, offsets.Length).Select(index => offsets[index]),
            ];
    }

    public int MostInADay =>
        offsets.Length * (IsFinerThanDays ? (SecondsPerDay / unit - 1) / rule.Interval + 1 : 1);

    /// <summary>
    /// After this many days, a frequency finer than days is in step with midnight again.
    /// </summary>
    public int CycleDays =>
        rule.Interval
        / (int)
            System.Numerics.BigInteger.GreatestCommonDivisor(rule.Interval, SecondsPerDay / unit);

    private bool IsFinerThanDays => unit < SecondsPerDay;

    /// <summary>Rising. The array is shared.</summary>
    public int[] On(int day)
    {
        if (!IsFinerThanDays)
            return offsets;
        var perDay = SecondsPerDay / unit;
        var phase = (int)(
            ((startUnit - (long)day * perDay) % rule.Interval + rule.Interval) % rule.Interval
        );
        if (phase >= perDay)
            return [];
        if (byPhase.TryGetValue(phase, out var known))
            return known;

        var times = new List<int>();
        for (long step = phase; step < perDay; step += rule.Interval)
        {
            var second = (int)step * unit;
            if (
                Allows(rule.Hours, second / 3600)
                && (unit > 60 || Allows(rule.Minutes, second / 60 % 60))
                && (unit > 1 || Allows(rule.Seconds, second % 60))
            )
                times.AddRange(offsets.Select(offset => second + offset));
        }
        int[] result = [.. times];

        // Replacing the dictionary, and never changing it, lets threads share it.
        if (byPhase.Count < MaxKeptPhases)
            byPhase = new(byPhase) { [phase] = result };
        return result;
    }

    private static bool Allows(int[] values, int value) =>
        values.Length == 0 || values.AsSpan().Contains(value);
}
