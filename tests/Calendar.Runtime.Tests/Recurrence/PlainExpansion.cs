using Calendaring.Shared;
using NodaTime.Calendars;
using NodaTime.Extensions;

namespace Calendaring.Tests;

/// <summary>
/// RFC 5545 the slow way, period by period from the start, sharing nothing with the engine but the
/// parser.
/// </summary>
internal static class PlainExpansion
{
    public static IEnumerable<Instant> Of(
        RuleParts rule,
        LocalDateTime start,
        DateTimeZone zone,
        LocalDate through
    )
    {
        var steps = Periods(rule, start)
            .TakeWhile(period => period.First.Date <= through)
            .SelectMany(period => Pick(rule, Candidates(rule, start, period.First, period.End)));
        return steps
            .Where(step => step > start)
            .Where(step =>
                rule.Until is not { } until
                || (
                    rule.UntilIsDate
                        ? step.Date <= LocalDate.FromDateTime(until)
                        : step.InZoneLeniently(zone).ToDateTimeUtc() <= until
                )
            )
            .Prepend(start)
            .Take(rule.Count ?? int.MaxValue)
            .Select(step => step.InZoneLeniently(zone).ToInstant())
            .Distinct()
            .Order();
    }

    private static IEnumerable<(LocalDateTime First, LocalDateTime End)> Periods(
        RuleParts rule,
        LocalDateTime start
    )
    {
        var (first, unit) = rule.Frequency switch
        {
            Frequency.Minutely => (start, Period.FromMinutes(1)),
            Frequency.Hourly => (start.With(TimeAdjusters.TruncateToHour), Period.FromHours(1)),
            Frequency.Daily => (start.Date.AtMidnight(), Period.FromDays(1)),
            Frequency.Weekly => (
                start
                    .Date.With(DateAdjusters.PreviousOrSame(rule.WeekStart.ToIsoDayOfWeek()))
                    .AtMidnight(),
                Period.FromWeeks(1)
            ),
            Frequency.Monthly => (
                start.Date.With(DateAdjusters.StartOfMonth).AtMidnight(),
                Period.FromMonths(1)
            ),
            _ => (new LocalDateTime(start.Year, 1, 1, 0, 0), Period.FromYears(1)),
        };
        for (
            var step = Enumerable.Repeat(unit, rule.Interval).Aggregate(Period.Add);
            ;
            first += step
        )
            yield return (first, first + unit);
    }

    private static List<LocalDateTime> Candidates(
        RuleParts rule,
        LocalDateTime start,
        LocalDateTime first,
        LocalDateTime end
    ) =>
        [
            .. from day in new DateInterval(first.Date, end.PlusSeconds(-1).Date)
            where Matches(rule, start.Date, day)
            from hour in rule.Hours.Length > 0
                ? rule.Hours
                : [rule.Frequency <= Frequency.Hourly ? first.Hour : start.Hour]
            from minute in rule.Minutes.Length > 0
                ? rule.Minutes
                : [rule.Frequency == Frequency.Minutely ? first.Minute : start.Minute]
            let time = day.At(new(hour, minute))
            where time >= first && time < end
            select time,
        ];

    private static IEnumerable<LocalDateTime> Pick(RuleParts rule, List<LocalDateTime> all) =>
        all.Where((_, i) => rule.Positions.Length == 0 || Counts(rule.Positions, i + 1, all.Count));

    private static bool Counts(int[] wanted, int number, int total) =>
        wanted.Length == 0 || wanted.Contains(number) || wanted.Contains(number - total - 1);

    private static bool Matches(RuleParts rule, LocalDate start, LocalDate day)
    {
        var (inMonth, inYear) = (
            day.Calendar.GetDaysInMonth(day.Year, day.Month),
            day.Calendar.GetDaysInYear(day.Year)
        );
        var (place, total) =
            rule.Frequency == Frequency.Yearly && rule.Months.Length == 0
                ? (day.DayOfYear, inYear)
                : (day.Day, inMonth);
        var weeks = WeekYearRules.ForMinDaysInFirstWeek(4, rule.WeekStart.ToIsoDayOfWeek());
        var likeStart =
            rule.Days.Length + rule.MonthDays.Length + rule.YearDays.Length > 0
            || rule.Frequency switch
            {
                _ when rule.Frequency == Frequency.Weekly || rule.Weeks.Length > 0 => day.DayOfWeek
                    == start.DayOfWeek,
                Frequency.Monthly => day.Day == start.Day,
                Frequency.Yearly => day.Day == start.Day
                    && (rule.Months.Length > 0 || day.Month == start.Month),
                _ => true,
            };
        return likeStart
            && Counts(rule.Months, day.Month, 12)
            && Counts(rule.MonthDays, day.Day, inMonth)
            && Counts(rule.YearDays, day.DayOfYear, inYear)
            && (
                rule.Weeks.Length == 0
                || Counts(
                    rule.Weeks,
                    weeks.GetWeekOfWeekYear(day),
                    weeks.GetWeeksInWeekYear(weeks.GetWeekYear(day))
                )
            )
            && (
                rule.Days.Length == 0
                || rule.Days.Any(by =>
                    by.Day == day.DayOfWeek.ToDayOfWeek()
                    && (
                        by.Nth == 0
                        || by.Nth == (place + 6) / 7
                        || by.Nth == -((total - place) / 7 + 1)
                    )
                )
            );
    }
}
