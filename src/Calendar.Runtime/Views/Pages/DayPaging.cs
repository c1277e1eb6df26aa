using Calendaring.Settings;
using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.Pages;

/// <summary>
/// Runs of days. Those that step by whole weeks keep their first weekday, and steps pass over pages
/// whose days are all hidden.
/// </summary>
/// <param name="step">How many days a step moves.</param>
/// <param name="hidden">The weekdays that the view leaves out; never all seven.</param>
internal sealed class DayPaging(int step, IReadOnlyList<DayOfWeek>? hidden = null) : Paging
{
    private const int DaysToMidweek = 3;

    private bool StepsByWeeks => step % DaysPerWeek == 0;

    public override string Title(DayRange page, CultureFormats formats) => formats.Dates(page);

    public override DayRange? Step(DayRange page, int direction)
    {
        do
        {
            page = DayRange.From(page.First + direction * step, page.Count);
        } while (IsAllHidden(page));
        return page;
    }

    public override DayRange? Around(int day, DayRange current)
    {
        var first = StepsByWeeks ? Epoch.WeekStart(day, Epoch.WeekdayOf(current.First)) : day;
        return DayRange.From(first, current.Count);
    }

    /// <summary>From the middle of a week, a year on and back is the same week.</summary>
    public override int Anchor(DayRange page) =>
        StepsByWeeks ? page.First + DaysToMidweek : page.First;

    private bool IsAllHidden(DayRange page) =>
        hidden is { Count: > 0 } && page.Days.All(day => hidden.Contains(Epoch.WeekdayOf(day)));
}
