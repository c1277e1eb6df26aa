using Calendaring.Shared;
using NodaTime.Extensions;

namespace Calendaring.Choice;

/// <summary>Finds a rule among the picker's patterns.</summary>
internal static class RuleMatch
{
    /// <summary>The choice whose pattern says just what a rule does; null if none does.</summary>
    /// <param name="single">A choice with the start, and no pattern.</param>
    /// <param name="rule">The rule.</param>
    /// <param name="end">The last day that its UNTIL allows; null for none.</param>
    public static RepeatChoice? Of(RepeatChoice single, RuleParts rule, LocalDate? end)
    {
        var start = single.Start;
        var weekdays = rule
            .Days.Select(day => day.Day)
            .Where(_ => rule.Frequency == Frequency.Weekly)
            .ToList();
        var followsStart = weekdays is [var only] && only == start.DayOfWeek.ToDayOfWeek();
        var state = single.State with
        {
            GivenEnd = end,
            Weekdays = followsStart ? [] : [.. weekdays],
            WeekStart = rule.Interval > 1 ? rule.WeekStart : single.State.WeekStart,
        };
        if (!state.HasFitRange)
            return null;

        var wanted = Spelt(rule, start);
        return Enum.GetValues<RepeatPattern>()
            .Select(pattern => single.With(state with { Pattern = pattern }))
            .FirstOrDefault(choice =>
                choice.Rule is { } said && Spelt(said.Parts, start) == wanted
            );
    }

    /// <summary>A rule with no end, and with what it would take from its start spelt out.</summary>
    private static RepeatRule Spelt(RuleParts rule, LocalDate start)
    {
        var spelt = rule with { Until = null, UntilIsDate = false };
        if (rule.Interval == 1)
            spelt = spelt with { WeekStart = DayOfWeek.Monday };
        if (rule.Days.Length > 0 || rule.MonthDays.Length > 0)
            return new RepeatRule(spelt);

        return new RepeatRule(
            rule.Frequency switch
            {
                Frequency.Weekly => spelt with
                {
                    Days = [RuleDay.Every(start.DayOfWeek.ToDayOfWeek())],
                },
                Frequency.Monthly => spelt with { MonthDays = [start.Day] },
                Frequency.Yearly when rule.Months.Length == 0 => spelt with
                {
                    Months = [start.Month],
                    MonthDays = [start.Day],
                },
                _ => spelt,
            }
        );
    }
}
