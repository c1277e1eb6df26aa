using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Views.Pages;

/// <summary>Runs of whole months.</summary>
internal sealed class MonthPaging(CalendarSystem system, int count, int step) : Paging
{
    public override string Title(DayRange page, CultureFormats formats) =>
        FromTo(formats.MonthAndYear(page.First), formats.MonthAndYear(page.Last));

    public override DayRange? Step(DayRange page, int direction) =>
        From(CalendarMonth.Containing(system, page.First).Plus(direction * step));

    public override DayRange? Around(int day, DayRange current) =>
        From(CalendarMonth.Containing(system, day));

    public DayRange? From(CalendarMonth? first) =>
        first is { } start && start.Plus(count - 1) is { } last
            ? new(start.Days.First, last.Days.Last)
            : null;
}
