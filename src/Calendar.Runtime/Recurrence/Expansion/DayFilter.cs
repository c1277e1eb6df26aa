using Calendaring.Shared;
using Calendaring.Time;
using static Calendaring.Time.Epoch;

namespace Calendaring.Recurrence.Expansion;

/// <summary>
/// The days that a rule's BYMONTH, BYWEEKNO, BYYEARDAY, BYMONTHDAY and BYDAY let through. It works
/// a month at a time, on masks with a bit for each day, the lowest for the first.
/// </summary>
internal readonly struct DayFilter
{
    private const int OneWeek = 0b111_1111;

    /// <summary>Multiplying the mask of one week by this repeats it over five.</summary>
    private const ulong FiveWeeks = 0b1_0000001_0000001_0000001_0000001;

    private readonly RuleParts rule;

    /// <summary>A bit for each month that passes, by its number; 0 if all do.</summary>
    private readonly int months;

    /// <summary>A bit for each <see cref="DayOfWeek"/> that passes in every week.</summary>
    private readonly int weekdays;

    /// <summary>The only day of the month that passes, if the start decides that; else 0.</summary>
    private readonly int startMonthDay;

    /// <summary>
    /// What a rule leaves unsaid comes from its start: the weekday, the day of the month, the
    /// month.
    /// </summary>
    public DayFilter(RuleParts rule, int startDay)
    {
        this.rule = rule;
        foreach (var month in rule.Months)
            months |= 1 << month;

        foreach (var day in rule.Days)
        {
            if (!day.IsNumbered)
                weekdays |= 1 << (int)day.Day;
        }

        var namesItsDays = rule.Days.Length + rule.MonthDays.Length + rule.YearDays.Length > 0;
        if (namesItsDays)
            return;

        if (rule.Frequency == Frequency.Weekly || rule.Weeks.Length > 0)
        {
            weekdays = 1 << (int)WeekdayOf(startDay);
        }
        else if (rule.Frequency >= Frequency.Monthly)
        {
            var startMonth = CivilMonth.Of(startDay);
            startMonthDay = startDay - startMonth.FirstDay + 1;
            if (rule.Frequency == Frequency.Yearly && months == 0)
                months = 1 << startMonth.Number;
        }
    }

    /// <summary>Whether every week is like every other.</summary>
    public bool IsWeekly =>
        rule.Frequency <= Frequency.Weekly
        && months == 0
        && rule.MonthDays.Length + rule.YearDays.Length == 0;

    /// <summary>The days of a range that pass, rising.</summary>
    public PassingDays Within(DayRange range) => new(this, range);

    /// <summary>The mask of the month's days that pass.</summary>
    public ulong MaskOf(CivilMonth month)
    {
        var isMonthLeftOut = months != 0 && (months & (1 << month.Number)) == 0;
        if (isMonthLeftOut)
            return 0;

        var days = month.Days;
        var passing = LowBits(days.Count);
        if (startMonthDay > 0)
            return passing & (1UL << (startMonthDay - 1));

        if (rule.MonthDays.Length > 0)
            passing &= NumberedDays(rule.MonthDays, countedIn: days, days);
        if (rule.YearDays.Length > 0)
            passing &= NumberedDays(rule.YearDays, CivilMonth.DaysOfYear(month.Year), days);
        if (rule.Weeks.Length > 0)
            passing &= NumberedWeeks(month.Year, days);
        if (weekdays != 0 || rule.Days.Length > 0)
            passing &= PlainWeekdays(days) | NumberedWeekdays(month, days);

        return passing;
    }

    private static ulong LowBits(int count) => (1UL << count) - 1;

    /// <summary>The mask of one day; 0 if it is in another month.</summary>
    private static ulong BitOf(int day, DayRange monthDays) =>
        monthDays.Contains(day) ? 1UL << (day - monthDays.First) : 0;

    /// <summary>BYMONTHDAY or BYYEARDAY.</summary>
    private static ulong NumberedDays(int[] numbers, DayRange countedIn, DayRange monthDays)
    {
        var mask = 0UL;
        foreach (var number in numbers)
        {
            var day = number > 0 ? countedIn.First + number - 1 : countedIn.Last + number + 1;
            mask |= BitOf(day, monthDays);
        }

        return mask;
    }

    /// <summary>The day that one such as 2TU or -1FR means. It may lie outside the range.</summary>
    private static int NthWeekday(RuleDay day, DayRange countedIn)
    {
        if (day.Nth > 0)
        {
            var first = WeekStart(countedIn.First + DaysPerWeek - 1, day.Day);
            return first + DaysPerWeek * (day.Nth - 1);
        }

        var last = WeekStart(countedIn.Last, day.Day);
        return last + DaysPerWeek * (day.Nth + 1);
    }

    /// <summary>The items of BYDAY that have no number.</summary>
    private ulong PlainWeekdays(DayRange monthDays)
    {
        var twoWeeksFromSunday = weekdays | (weekdays << DaysPerWeek);
        var firstWeek = (twoWeeksFromSunday >> (int)WeekdayOf(monthDays.First)) & OneWeek;
        return (ulong)firstWeek * FiveWeeks;
    }

    /// <summary>The items of BYDAY that have a number.</summary>
    private ulong NumberedWeekdays(CivilMonth month, DayRange monthDays)
    {
        var countsThroughYear = rule.Frequency == Frequency.Yearly && months == 0;
        var mask = 0UL;
        foreach (var day in rule.Days)
        {
            if (!day.IsNumbered)
                continue;

            var countedIn = countsThroughYear ? CivilMonth.DaysOfYear(month.Year) : monthDays;
            mask |= BitOf(NthWeekday(day, countedIn), monthDays);
        }

        return mask;
    }

    /// <summary>
    /// BYWEEKNO. The first and last days of a year may be in a week of the year beside it.
    /// </summary>
    private ulong NumberedWeeks(int year, DayRange monthDays) =>
        WeeksOfYear(year - 1, monthDays)
        | WeeksOfYear(year, monthDays)
        | WeeksOfYear(year + 1, monthDays);

    private ulong WeeksOfYear(int weekYear, DayRange monthDays)
    {
        var yearDays = new DayRange(StartOfWeekOne(weekYear), StartOfWeekOne(weekYear + 1) - 1);
        var mask = 0UL;
        foreach (var number in rule.Weeks)
        {
            var firstDay =
                number > 0
                    ? yearDays.First + DaysPerWeek * (number - 1)
                    : yearDays.Last + 1 + DaysPerWeek * number;
            var inMonth = DayRange.From(firstDay, DaysPerWeek).Intersect(monthDays);
            if (yearDays.Contains(firstDay) && inMonth.Count > 0)
                mask |= LowBits(inMonth.Count) << (inMonth.First - monthDays.First);
        }

        return mask;
    }

    /// <summary>Week 1 is the first with four days in the year, so it holds 4 January.</summary>
    private int StartOfWeekOne(int year)
    {
        var fourthOfJanuary = CivilMonth.JanuaryOf(year).FirstDay + 3;
        return WeekStart(fourthOfJanuary, rule.WeekStart);
    }
}
