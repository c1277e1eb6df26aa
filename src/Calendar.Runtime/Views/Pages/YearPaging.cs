using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Views.Pages;

/// <summary>Runs of whole years.</summary>
internal sealed class YearPaging(CalendarSystem system, int count) : Paging
{
    public override string Title(DayRange page, CultureFormats formats) =>
        FromTo(formats.Date(page.First, "yyyy"), formats.Date(page.Last, "yyyy"));

    public override DayRange? Step(DayRange page, int direction) =>
        From(YearOf(page.First) + direction * count);

    public override DayRange? Around(int day, DayRange current) => From(YearOf(day));

    private int YearOf(int day) => CalendarMonth.Containing(system, day).Start.Year;

    private DayRange? From(int year) =>
        year > system.MinYear && year + count <= system.MaxYear
            ? new(
                CalendarMonth.FirstOf(system, year).Days.First,
                CalendarMonth.FirstOf(system, year + count).Days.First - 1
            )
            : null;
}
