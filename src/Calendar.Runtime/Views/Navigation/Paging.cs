namespace Calendaring;

/// <summary>How a kind of view cuts time into pages. A null page lies past the end of the calendar system.</summary>
internal abstract class Paging
{
    /// <summary>The page one step on (1) or back (-1).</summary>
    public abstract DayRange? Step(DayRange page, int direction);

    /// <summary>The page that shows a day.</summary>
    public abstract DayRange? Around(int day, DayRange current);

    /// <summary>The day to count years from.</summary>
    public virtual int Anchor(DayRange page) => page.First;
}

/// <summary>Runs of days. Those that step by whole weeks keep their first weekday, and steps pass over pages whose days are all hidden.</summary>
internal sealed class DayPaging(int step, IReadOnlyList<DayOfWeek>? hidden = null) : Paging
{
    public override DayRange? Step(DayRange page, int direction)
    {
        do
            page = DayRange.From(page.First + direction * step, page.Count);
        while (hidden is { Count: > 0 } && Enumerable.Range(page.First, page.Count).All(day => hidden.Contains(Epoch.WeekdayOf(day))));
        return page;
    }

    public override DayRange? Around(int day, DayRange current) =>
        DayRange.From(step % 7 == 0 ? Epoch.WeekStart(day, Epoch.WeekdayOf(current.First)) : day, current.Count);

    /// <summary>From the middle of a week, a year on and back is the same week.</summary>
    public override int Anchor(DayRange page) => step % 7 == 0 ? page.First + 3 : page.First;
}

/// <summary>Runs of whole months.</summary>
internal sealed class MonthPaging(CalendarSystem system, int count, int step) : Paging
{
    public override DayRange? Step(DayRange page, int direction) => From(CalendarMonth.Containing(system, page.First).Plus(direction * step));

    public override DayRange? Around(int day, DayRange current) => From(CalendarMonth.Containing(system, day));

    public DayRange? From(CalendarMonth? first) => first is { } start && start.Plus(count - 1) is { } last ? new(start.Days.First, last.Days.Last) : null;
}
