using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Views.Pages;

/// <summary>
/// Runs of days. Those that step by whole weeks keep their first weekday, and steps pass over pages
/// whose days are all hidden.
/// </summary>
internal sealed class DayPaging(int step, IReadOnlyList<DayOfWeek>? hidden = null) : Paging
{
    public override string Title(DayRange page, CultureFormats formats) => formats.Dates(page);

    public override DayRange? Step(DayRange page, int direction)
    {
        do page = DayRange.From(page.First + direction * step, page.Count);
        while (
            hidden is { Count: > 0 } && page.Days.All(day => hidden.Contains(Epoch.WeekdayOf(day)))
        );
        return page;
    }

    public override DayRange? Around(int day, DayRange current) =>
        DayRange.From(
            step % 7 == 0 ? Epoch.WeekStart(day, Epoch.WeekdayOf(current.First)) : day,
            current.Count
        );

    /// <summary>From the middle of a week, a year on and back is the same week.</summary>
    public override int Anchor(DayRange page) => step % 7 == 0 ? page.First + 3 : page.First;
}
