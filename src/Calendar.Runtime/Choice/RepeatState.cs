using System.Collections.Immutable;
using Calendaring.Shared;
using NodaTime.Extensions;

namespace Calendaring.Choice;

/// <summary>What a repeat choice holds. A missing end, and no weekdays, follow the start.</summary>
internal sealed record RepeatState(
    LocalDate Start,
    LocalDate? GivenEnd,
    RepeatPattern Pattern,
    ImmutableSortedSet<DayOfWeek> Weekdays,
    ImmutableSortedSet<LocalDate> Selected,
    ImmutableSortedSet<LocalDate> ToAdd,
    ImmutableSortedSet<LocalDate> ToDelete,
    bool UsesLastDay,
    DayOfWeek WeekStart
)
{
    private const int DefaultYears = 15;

    public LocalDate End => GivenEnd ?? Start.PlusYears(Math.Min(DefaultYears, 9999 - Start.Year));

    public RepeatRule? ToRule(DayOfWeek[] weekdays)
    {
        var rule = new RuleParts { Until = End.ToDateTimeUnspecified(), UntilIsDate = true };
        var days = RuleDay.Sorted(weekdays.Select(RuleDay.Every));
        var parts = Pattern switch
        {
            RepeatPattern.Daily => rule with { Frequency = Frequency.Daily },
            RepeatPattern.Weekly => rule with { Frequency = Frequency.Weekly, Days = days },
            RepeatPattern.TwoWeekly => rule with
            {
                Frequency = Frequency.Weekly,
                Interval = 2,
                Days = days,
                WeekStart = WeekStart,
            },
            RepeatPattern.MonthlyDay => rule with
            {
                Frequency = Frequency.Monthly,
                Days = [new RuleDay((Start.Day + 6) / 7, Start.DayOfWeek.ToDayOfWeek())],
            },

            // The last of the 28th, 29th and so on that the month has.
            RepeatPattern.MonthlyDate when UsesLastDay && Start.Day > 28 => rule with
            {
                Frequency = Frequency.Monthly,
                MonthDays = [.. Enumerable.Range(28, Start.Day - 27)],
                Positions = [-1],
            },
            RepeatPattern.MonthlyDate => rule with
            {
                Frequency = Frequency.Monthly,
                MonthDays = [Start.Day],
            },
            RepeatPattern.Annually => rule with
            {
                Frequency = Frequency.Yearly,
                Months = [Start.Month],
                MonthDays = [UsesLastDay && Start is { Month: 2, Day: 29 } ? -1 : Start.Day],
            },
            _ => null,
        };
        return parts is null ? null : new(parts);
    }
}
