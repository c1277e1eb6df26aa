using Calendaring.Recurrence.Expansion;
using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Editing.Repeats;

/// <summary>Questions about the days that a rule gives, before COUNT and UNTIL.</summary>
internal static class RuleDays
{
    /// <summary>Whether it finds its days by counting in the month, as "the 15th" does.</summary>
    public static bool CountsInMonths(RuleParts rule)
    {
        if (rule.MonthDays.Length > 0 || Array.Exists(rule.Days, day => day.IsNumbered))
            return true;

        var takesEveryListedWeekday = rule.Days.Length > 0 && rule.Positions.Length == 0;
        return rule.Frequency >= Frequency.Monthly && !takesEveryListedWeekday;
    }

    /// <summary>
    /// The rule with the day and the month that it takes from its start written out.
    /// </summary>
    public static RuleParts Spelled(RuleParts rule, long wallStart)
    {
        if (rule.MonthDays.Length > 0 || rule.Days.Length > 0)
            return rule;

        var start = Epoch.ToDateTime(wallStart);
        var takesMonth = rule is { Frequency: Frequency.Yearly, Months: [] };
        return rule with
        {
            MonthDays = [start.Day],
            Months = takesMonth ? [start.Month] : rule.Months,
        };
    }

    /// <summary>Leaves out again what the old rule left out, if the new start says it.</summary>
    public static RuleParts Unspelled(RuleParts rule, long wallStart, RuleParts old)
    {
        if (old.MonthDays.Length > 0)
            return rule;

        var withoutDay = rule with { MonthDays = [] };
        var withoutMonth = withoutDay with { Months = [] };
        if (old.Months.Length == 0 && SaysTheSame(withoutMonth))
            return withoutMonth;
        return SaysTheSame(withoutDay) ? withoutDay : rule;

        bool SaysTheSame(RuleParts brief) =>
            new RepeatRule(Spelled(brief, wallStart)) == new RepeatRule(rule);
    }

    /// <summary>
    /// Whether a spelled rule has a time's day, whichever periods INTERVAL skips.
    /// </summary>
    public static bool Matches(RuleParts rule, long wall)
    {
        var day = Epoch.DayOf(wall);
        var steps = new Steps(ByDays(rule) with { Interval = 1 }, wall - TimeSpan.TicksPerDay);
        return StepCounter.Count(steps, new DayRange(day, day)) > 0;
    }

    /// <summary>The start's day, and each later one with a step.</summary>
    public static List<int> Through(RuleParts rule, long wallStart, int lastDay)
    {
        List<int> days = [Epoch.DayOf(wallStart)];
        new Steps(ByDays(rule), wallStart).Visit(new DayRange(days[0] + 1, lastDay), Collect);
        return days;

        bool Collect(int day, ReadOnlySpan<int> seconds)
        {
            if (day != days[^1])
                days.Add(day);
            return true;
        }
    }

    /// <summary>
    /// A rule finer than a day would list thousands of times that do not matter here.
    /// </summary>
    private static RuleParts ByDays(RuleParts rule) =>
        rule.Frequency >= Frequency.Daily
            ? rule
            : rule with
            {
                Frequency = Frequency.Daily,
                Interval = 1,
                Positions = [],
            };
}
