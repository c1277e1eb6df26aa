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
            .Where(step => IsInTime(rule, step, zone))
            .Prepend(start)
            .Take(rule.Count ?? int.MaxValue)
            .Select(step => step.InZoneLeniently(zone).ToInstant())
            .Distinct()
            .Order();
    }

    private static bool IsInTime(RuleParts rule, LocalDateTime step, DateTimeZone zone)
    {
        if (rule.Until is not { } until)
            return true;

        return rule.UntilIsDate
            ? step.Date <= LocalDate.FromDateTime(until)
            : step.InZoneLeniently(zone).ToDateTimeUtc() <= until;
    }

    private static IEnumerable<(LocalDateTime First, LocalDateTime End)> Periods(
        RuleParts rule,
        LocalDateTime start
    )
    {
        var weekStart = DateAdjusters.PreviousOrSame(rule.WeekStart.ToIsoDayOfWeek());
        var (first, unit) = rule.Frequency switch
        {
            Frequency.Minutely => (start, Period.FromMinutes(1)),
            Frequency.Hourly => (start.With(TimeAdjusters.TruncateToHour), Period.FromHours(1)),
            Frequency.Daily => (start.Date.AtMidnight(), Period.FromDays(1)),
            Frequency.Weekly => (start.Date.With(weekStart).AtMidnight(), Period.FromWeeks(1)),
            Frequency.Monthly => (
                start.Date.With(DateAdjusters.StartOfMonth).AtMidnight(),
                Period.FromMonths(1)
            ),
            _ => (new LocalDateTime(start.Year, 1, 1, 0, 0), Period.FromYears(1)),
        };
        var step = Enumerable.Repeat(unit, rule.Interval).Aggregate(Period.Add);
        while (true)
        {
            yield return (first, first + unit);
            first += step;
        }
    }

    private static List<LocalDateTime> Candidates(
        RuleParts rule,
        LocalDateTime start,
        LocalDateTime first,
        LocalDateTime end
    )
    {
        var ownHour = rule.Frequency <= Frequency.Hourly ? first.Hour : start.Hour;
        var ownMinute = rule.Frequency == Frequency.Minutely ? first.Minute : start.Minute;
        var times =
            from day in new DateInterval(first.Date, end.PlusSeconds(-1).Date)
            where Matches(rule, start.Date, day)
            from hour in rule.Hours.DefaultIfEmpty(ownHour)
            from minute in rule.Minutes.DefaultIfEmpty(ownMinute)
            select day.At(new LocalTime(hour, minute));
        return [.. times.Where(time => time >= first && time < end)];
    }

    private static IEnumerable<LocalDateTime> Pick(RuleParts rule, List<LocalDateTime> all) =>
        all.Where((_, i) => rule.Positions.Length == 0 || Counts(rule.Positions, i + 1, all.Count));

    /// <summary>Whether a number is wanted, counting from either end. No list wants all.</summary>
    private static bool Counts(int[] wanted, int number, int total) =>
        wanted.Length == 0 || wanted.Contains(number) || wanted.Contains(number - total - 1);

    private static bool Matches(RuleParts rule, LocalDate start, LocalDate day) =>
        IsLikeStart(rule, start, day)
        && Counts(rule.Months, day.Month, total: 12)
        && Counts(rule.MonthDays, day.Day, DaysInMonth(day))
        && Counts(rule.YearDays, day.DayOfYear, DaysInYear(day))
        && MatchesWeek(rule, day)
        && MatchesWeekday(rule, day);

    /// <summary>A rule that names no days takes them from the start.</summary>
    private static bool IsLikeStart(RuleParts rule, LocalDate start, LocalDate day)
    {
        if (rule.Days.Length + rule.MonthDays.Length + rule.YearDays.Length > 0)
            return true;
        if (rule.Frequency == Frequency.Weekly || rule.Weeks.Length > 0)
            return day.DayOfWeek == start.DayOfWeek;

        var isInRightMonth = rule.Months.Length > 0 || day.Month == start.Month;
        return rule.Frequency switch
        {
            Frequency.Monthly => day.Day == start.Day,
            Frequency.Yearly => day.Day == start.Day && isInRightMonth,
            _ => true,
        };
    }

    private static bool MatchesWeek(RuleParts rule, LocalDate day)
    {
        if (rule.Weeks.Length == 0)
            return true;

        var weeks = WeekYearRules.ForMinDaysInFirstWeek(4, rule.WeekStart.ToIsoDayOfWeek());
        var total = weeks.GetWeeksInWeekYear(weeks.GetWeekYear(day));
        return Counts(rule.Weeks, weeks.GetWeekOfWeekYear(day), total);
    }

    private static bool MatchesWeekday(RuleParts rule, LocalDate day)
    {
        if (rule.Days.Length == 0)
            return true;

        var countsInYear = rule.Frequency == Frequency.Yearly && rule.Months.Length == 0;
        var place = countsInYear ? day.DayOfYear : day.Day;
        var total = countsInYear ? DaysInYear(day) : DaysInMonth(day);
        var fromStart = (place + 6) / 7;
        var fromEnd = -((total - place) / 7 + 1);
        return rule
            .Days.Where(by => by.Day == day.DayOfWeek.ToDayOfWeek())
            .Any(by => by.Nth == 0 || by.Nth == fromStart || by.Nth == fromEnd);
    }

    private static int DaysInMonth(LocalDate day) =>
        day.Calendar.GetDaysInMonth(day.Year, day.Month);

    private static int DaysInYear(LocalDate day) => day.Calendar.GetDaysInYear(day.Year);
}
