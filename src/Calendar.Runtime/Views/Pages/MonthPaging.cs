using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Views.Pages;

/// <summary>Runs of whole months.</summary>
/// <param name="system">The calendar system whose months they are.</param>
/// <param name="count">How many months a page has.</param>
/// <param name="step">How many months a step moves.</param>
internal sealed class MonthPaging(CalendarSystem system, int count, int step) : Paging
{
    public override string Title(DayRange page, CultureFormats formats) => formats.Months(page);

    public override DayRange? Step(DayRange page, int direction)
    {
        var first = CalendarMonth.Containing(system, page.First).Plus(direction * step);
        return first is { } month ? StartingWith(month) : null;
    }

    public override DayRange? Around(int day, DayRange current) =>
        StartingWith(CalendarMonth.Containing(system, day));

    /// <summary>The page that begins with a month.</summary>
    public DayRange? StartingWith(CalendarMonth first)
    {
        if (first.Plus(count - 1) is not { } last)
            return null;

        return new DayRange(first.Days.First, last.Days.Last);
    }
}
