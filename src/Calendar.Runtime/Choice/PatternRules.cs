using Calendaring.Shared;
using Calendaring.Time;
using NodaTime.Extensions;

namespace Calendaring.Choice;

/// <summary>Says each <see cref="RepeatPattern"/> as an RFC 5545 rule.</summary>
internal static class PatternRules
{
    private const int DaysInShortestMonth = 28;

    /// <summary>A rule counts from the end with negative numbers.</summary>
    private const int Last = -1;

    /// <summary>The rule from the choice's start to its end; null if it does not repeat.</summary>
    public static RepeatRule? Of(RepeatState state, IEnumerable<DayOfWeek> weekdays)
    {
        var pattern = state.Pattern switch
        {
            RepeatPattern.Daily => new RuleParts { Frequency = Frequency.Daily },
            RepeatPattern.Weekly => Weekly(weekdays),
            RepeatPattern.TwoWeekly => TwoWeekly(weekdays, state.WeekStart),
            RepeatPattern.MonthlyDay => MonthlyOnWeekday(state.Start),
            RepeatPattern.MonthlyDate => MonthlyOnDate(state.Start, state.UsesLastDay),
            RepeatPattern.Annually => Annually(state.Start, state.UsesLastDay),
            _ => null,
        };
        if (pattern is null)
            return null;

        var until = state.End.ToDateTimeUnspecified();
        return new RepeatRule(pattern with { Until = until, UntilIsDate = true });
    }

    private static RuleParts Weekly(IEnumerable<DayOfWeek> weekdays) =>
        new()
        {
            Frequency = Frequency.Weekly,
            Days = RuleDay.Sorted(weekdays.Select(RuleDay.Every)),
        };

    private static RuleParts TwoWeekly(IEnumerable<DayOfWeek> weekdays, DayOfWeek weekStart) =>
        Weekly(weekdays) with
        {
            Interval = 2,
            WeekStart = weekStart,
        };

    private static RuleParts MonthlyOnWeekday(LocalDate start)
    {
        var nth = (start.Day - 1) / Epoch.DaysPerWeek + 1;
        var day = new RuleDay(nth, start.DayOfWeek.ToDayOfWeek());
        return new RuleParts { Frequency = Frequency.Monthly, Days = [day] };
    }

    private static RuleParts MonthlyOnDate(LocalDate start, bool usesLastDay)
    {
        if (!usesLastDay || start.Day <= DaysInShortestMonth)
            return new RuleParts { Frequency = Frequency.Monthly, MonthDays = [start.Day] };

        // The last of the 28th, 29th and so on that the month has.
        var candidateCount = start.Day - DaysInShortestMonth + 1;
        return new RuleParts
        {
            Frequency = Frequency.Monthly,
            MonthDays = [.. Enumerable.Range(DaysInShortestMonth, candidateCount)],
            Positions = [Last],
        };
    }

    private static RuleParts Annually(LocalDate start, bool usesLastDay)
    {
        var isLeapDay = start is { Month: 2, Day: 29 };
        return new RuleParts
        {
            Frequency = Frequency.Yearly,
            Months = [start.Month],
            MonthDays = [usesLastDay && isLeapDay ? Last : start.Day],
        };
    }
}
