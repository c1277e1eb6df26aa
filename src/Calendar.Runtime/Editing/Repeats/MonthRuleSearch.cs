using Calendaring.Recurrence.Expansion;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Repeats;

/// <summary>
/// Moves a rule that counts in months, where no plain shift would do. It tries one candidate after
/// another, until one has a step where the dragged one was dropped, and one for each of the others.
/// </summary>
internal sealed class MonthRuleSearch
{
    /// <summary>Weekdays and leap years repeat after 28 years.</summary>
    private const int CycleDays = 10_227;

    /// <summary>A rule that skips periods needs more cycles to meet every kind of month.</summary>
    private const int MaxCycles = 4;

    private readonly RuleParts written;
    private readonly RuleParts rule;
    private readonly long oldStart;
    private readonly long shift;
    private readonly bool startsOnRule;
    private readonly List<int> oldDays;
    private readonly int lastDay;

    /// <param name="rule">The old rule, with its times of day moved already.</param>
    /// <param name="oldStart">The series' start, on its wall clock.</param>
    /// <param name="shift">How far the dragged occurrence goes.</param>
    /// <param name="lastNeededDay">The last day on which some step's new place is needed.</param>
    public MonthRuleSearch(RuleParts rule, long oldStart, long shift, int lastNeededDay)
    {
        written = rule;
        this.rule = RuleDays.Spelled(rule, oldStart);
        this.oldStart = oldStart;
        this.shift = shift;
        startsOnRule = RuleDays.Matches(this.rule, oldStart);

        var horizon = lastNeededDay + CycleDays * Math.Min(rule.Interval, MaxCycles);
        var reach = (int)Math.Abs(shift / TimeSpan.TicksPerDay) + 1 + PairedDays.MaxDrift;
        lastDay = Math.Min(horizon, Epoch.MaxDay - reach);
        oldDays = RuleDays.Through(this.rule, oldStart, lastDay);
    }

    /// <summary>Null if no rule can say it.</summary>
    /// <param name="dragged">The step that was dragged; or the start, if it was no step.</param>
    public MovedRule? Find(long dragged)
    {
        var fromDay = Epoch.DayOf(dragged);
        var days = Epoch.DayOf(dragged + shift) - fromDay;

        // A start that the rule does not give says nothing of the rule, but its first step does.
        var isLoneStart = fromDay == oldDays[0] && !startsOnRule;
        if (isLoneStart && oldDays.Count > 1)
            fromDay = oldDays[1];

        var move = new DayMove(Epoch.ToDate(fromDay), Epoch.ToDate(fromDay + days));
        return MonthRuleCandidates
            .For(rule, move, MonthsWithSteps())
            .SelectMany(StartsFor, (candidate, newStart) => Try(candidate, newStart, move))
            .FirstOrDefault(moved => moved is not null);
    }

    /// <summary>Null unless its steps pair up with the old ones, the dragged one exactly.</summary>
    private MovedRule? Try(RuleParts candidate, long newStart, DayMove move)
    {
        var newLastDay = lastDay + move.Days + PairedDays.MaxDrift;
        var newDays = RuleDays.Through(candidate, newStart, newLastDay);
        var pairs = PairedDays.Of(oldDays, newDays, move.Days);
        if (pairs is null || pairs.DriftAt(Epoch.DayOf(move.From)) != 0)
            return null;

        return new MovedRule(RuleDays.Unspelled(candidate, newStart, written), shift, pairs);
    }

    private int[] MonthsWithSteps()
    {
        var steps = startsOnRule ? oldDays : oldDays.Skip(1);
        return [.. steps.Select(day => CivilMonth.Of(day).Number).Distinct()];
    }

    /// <summary>
    /// A start that the old rule gave becomes one that the new rule gives, near by.
    /// </summary>
    private IEnumerable<long> StartsFor(RuleParts candidate)
    {
        var shifted = oldStart + shift;
        if (!startsOnRule)
            return [shifted];

        return Enumerable
            .Range(-PairedDays.MaxDrift, 2 * PairedDays.MaxDrift + 1)
            .OrderBy(Math.Abs)
            .Select(drift => shifted + drift * TimeSpan.TicksPerDay)
            .Where(start => RuleDays.Matches(candidate, start));
    }
}
