using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views.Days;
using Calendaring.Views.Pages;

namespace Calendaring;

/// <summary>A run of days from any date, in rows of seven.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class DaysView<T> : CalendarView<T, DaysView<T>>
{
    private readonly DayGrid<T> grid;

    internal DaysView(RecordSet<T> records, DayRange days, Paging paging, DayGridOptions options)
        : base(records, days, paging)
    {
        Options = options;
        grid = new DayGrid<T>(records, this, cells: days, shown: days, options);
    }

    /// <summary>The options that it was made with.</summary>
    public DayGridOptions Options { get; }

    /// <summary>The labels of the columns, starting with the first day's.</summary>
    public IReadOnlyList<string> DaysOfTheWeek => grid.DaysOfTheWeek;

    /// <summary>The days.</summary>
    public IReadOnlyList<CalendarDay<T>> Days => grid.Days;

    /// <summary>The days in rows, with their bars.</summary>
    public IReadOnlyList<CalendarWeek<T>> Weeks => grid.Weeks;

    /// <summary>The events that touch the days.</summary>
    public IReadOnlyList<Occurrence<T>> Events => field ??= grid.Events.Touching(grid.Shown);

    private protected override DaysView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, page, Paging, Options);
}
