using Calendaring.Shared;
using Calendaring.Time;

namespace Calendaring.Recurrence.Expansion;

/// <summary>
/// The days that a rule's BYMONTH, BYWEEKNO, BYYEARDAY, BYMONTHDAY and BYDAY let through, a month
/// at a time.
/// </summary>
internal readonly struct DayFilter
{
    private const ulong EverySeventh = 0x10204081;

    private readonly RuleParts rule;
    private readonly int months;
    private readonly int weekdays;
    private readonly int startMonthDay;

    /// <summary>
    /// What a rule leaves unsaid comes from its start: the weekday, the day of the month, the
    /// month.
    /// </summary>
    public DayFilter(RuleParts rule, int startDay)
    {
        this.rule = rule;
        var start = CivilMonth.Of(startDay);
        foreach (var month in rule.Months)
            months |= 1 << month;
        foreach (var (nth, day) in rule.Days)
            weekdays |= nth == 0 ? 1 << (int)day : 0;

        if (rule.Days.Length + rule.MonthDays.Length + rule.YearDays.Length > 0)
            return;
        if (rule.Frequency == Frequency.Weekly || rule.Weeks.Length > 0)
            weekdays = 1 << (int)Epoch.WeekdayOf(startDay);
        else if (rule.Frequency >= Frequency.Monthly)
            (startMonthDay, months) = (
                startDay - start.FirstDay + 1,
                months == 0 && rule.Frequency == Frequency.Yearly ? 1 << start.Number : months
            );
    }

    /// <summary>Whether every week is like every other.</summary>
    public bool IsWeekly =>
        rule.Frequency <= Frequency.Weekly
        && months == 0
        && rule.MonthDays.Length + rule.YearDays.Length == 0;

    /// <summary>The first day of week 1: the first week with four days in the year.</summary>
    public static int WeekOne(int year, DayOfWeek weekStart) =>
        Epoch.WeekStart(new CivilMonth(year * 12).FirstDay + 3, weekStart);

    /// <summary>A bit for each day of the month that passes, the lowest for the first.</summary>
    public ulong In(CivilMonth month)
    {
        if (months != 0 && (months >> month.Number & 1) == 0)
            return 0;
        var days = new DayRange(month.FirstDay, month.Next.FirstDay - 1);
        var passing = (1UL << days.Count) - 1;
        if (startMonthDay > 0)
            return passing & 1UL << (startMonthDay - 1);

        if (rule.MonthDays.Length > 0)
            passing &= Nth(rule.MonthDays, days, days);
        if (rule.YearDays.Length > 0)
            passing &= Nth(rule.YearDays, YearOf(month), days);
        if (rule.Weeks.Length > 0)
            passing &= InWeeks(month.Year, days);
        return weekdays != 0 || rule.Days.Length > 0 ? passing & OnWeekdays(month, days) : passing;
    }

    private static DayRange YearOf(CivilMonth month) =>
        new(month.January.FirstDay, new CivilMonth(month.January.Index + 12).FirstDay - 1);

    private static ulong Bit(int day, DayRange month) =>
        month.Contains(day) ? 1UL << (day - month.First) : 0;

    private static ulong Nth(int[] numbers, DayRange counted, DayRange month)
    {
        var bits = 0UL;
        foreach (var number in numbers)
            bits |= Bit(number > 0 ? counted.First + number - 1 : counted.Last + number + 1, month);
        return bits;
    }

    private ulong OnWeekdays(CivilMonth month, DayRange days)
    {
        var bits =
            (ulong)((weekdays | weekdays << 7) >> (int)Epoch.WeekdayOf(days.First) & 0x7f)
            * EverySeventh;
        foreach (var (nth, weekday) in rule.Days)
        {
            if (nth == 0)
                continue;
            var counted = rule.Frequency == Frequency.Yearly && months == 0 ? YearOf(month) : days;
            bits |= Bit(
                nth > 0
                    ? Epoch.WeekStart(counted.First + 6, weekday) + 7 * (nth - 1)
                    : Epoch.WeekStart(counted.Last, weekday) + 7 * (nth + 1),
                days
            );
        }
        return bits;
    }

    /// <summary>The first and last days of a year may be in a week of the year beside it.</summary>
    private ulong InWeeks(int year, DayRange days)
    {
        var bits = 0UL;
        for (var weekYear = year - 1; weekYear <= year + 1; weekYear++)
        {
            var (first, end) = (
                WeekOne(weekYear, rule.WeekStart),
                WeekOne(weekYear + 1, rule.WeekStart)
            );
            foreach (var number in rule.Weeks)
            {
                var start = number > 0 ? first + 7 * (number - 1) : end + 7 * number;
                if (
                    start >= first
                    && start < end
                    && DayRange.From(start, 7).Intersect(days) is { Count: > 0 } week
                )
                    bits |= ((1UL << week.Count) - 1) << (week.First - days.First);
            }
        }
        return bits;
    }
}
