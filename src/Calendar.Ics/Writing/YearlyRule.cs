using Calendaring.Shared;
using NodaTime.Extensions;
using static System.FormattableString;

namespace Calendaring.Ics.Writing;

/// <summary>A rule that picks one day of one month each year, as clock changes follow.</summary>
/// <param name="Month">The month, from 1.</param>
/// <param name="DayParts">The parts of the RRULE that pick the day.</param>
/// <param name="PicksDay">Whether those parts pick a date in its month.</param>
internal sealed record YearlyRule(int Month, string DayParts, Func<LocalDate, bool> PicksDay)
{
    private const int Week = NodaConstants.DaysPerWeek;
    private const int LongestMonth = 31;

    /// <summary>The rules that could have made a date, the most widely understood first.</summary>
    public static IEnumerable<YearlyRule> Candidates(LocalDate sample)
    {
        yield return LastWeekday(sample);
        yield return NthWeekday(sample);
        yield return DayOfMonth(sample);

        var earliest = Math.Max(1, sample.Day - Week + 1);
        var latest = Math.Min(sample.Day, LongestMonth - Week + 1);
        for (var firstDay = earliest; firstDay <= latest; firstDay++)
            yield return WeekdayOnOrAfter(sample, firstDay);
    }

    public bool Picks(LocalDate date) => date.Month == Month && PicksDay(date);

    /// <summary>The value of the RRULE.</summary>
    public override string ToString() => Invariant($"FREQ=YEARLY;BYMONTH={Month};{DayParts}");

    /// <summary>Such as the last Sunday.</summary>
    private static YearlyRule LastWeekday(LocalDate sample) =>
        new(sample.Month, $"BYDAY=-1{WeekdayCode(sample)}", date =>
            date.DayOfWeek == sample.DayOfWeek && date.PlusWeeks(1).Month != date.Month
        );

    /// <summary>Such as the second Sunday.</summary>
    private static YearlyRule NthWeekday(LocalDate sample) =>
        new(sample.Month, Invariant($"BYDAY={WeekOfMonth(sample)}{WeekdayCode(sample)}"), date =>
            date.DayOfWeek == sample.DayOfWeek && WeekOfMonth(date) == WeekOfMonth(sample)
        );

    /// <summary>Such as the 21st.</summary>
    private static YearlyRule DayOfMonth(LocalDate sample) =>
        new(sample.Month, Invariant($"BYMONTHDAY={sample.Day}"), date => date.Day == sample.Day);

    /// <summary>Such as the first Friday from the 23rd on.</summary>
    private static YearlyRule WeekdayOnOrAfter(LocalDate sample, int firstDay)
    {
        var days = Enumerable.Range(firstDay, Week);
        return new YearlyRule(
            sample.Month,
            $"BYDAY={WeekdayCode(sample)};BYMONTHDAY={string.Join(',', days)}",
            date => date.DayOfWeek == sample.DayOfWeek && days.Contains(date.Day)
        );
    }

    /// <summary>1 for the first seven days, and so on.</summary>
    private static int WeekOfMonth(LocalDate date) => (date.Day - 1) / Week + 1;

    private static string WeekdayCode(LocalDate date) =>
        WeekdayCodes.Of(date.DayOfWeek.ToDayOfWeek());
}
