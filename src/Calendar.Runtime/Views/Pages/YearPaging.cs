using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Views.Pages;

/// <summary>Runs of whole years.</summary>
/// <param name="system">The calendar system whose years they are.</param>
/// <param name="count">How many years a page has, and a step moves.</param>
internal sealed class YearPaging(CalendarSystem system, int count) : Paging
{
    public override string Title(DayRange page, CultureFormats formats) => formats.Years(page);

    public override DayRange? Step(DayRange page, int direction) =>
        StartingWith(YearOf(page.First) + direction * count);

    public override DayRange? Around(int day, DayRange current) => StartingWith(YearOf(day));

    private int YearOf(int day) => CalendarMonth.Containing(system, day).Start.Year;

    private int FirstDayOf(int year) => CalendarMonth.FirstOf(system, year).Days.First;

    private DayRange? StartingWith(int year)
    {
        var yearAfter = year + count;
        if (year <= system.MinYear || yearAfter > system.MaxYear)
            return null;

        return new DayRange(FirstDayOf(year), FirstDayOf(yearAfter) - 1);
    }
}
