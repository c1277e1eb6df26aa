using Calendaring.Events;
using Calendaring.Time;
using Calendaring.Views.Days;

namespace Calendaring;

/// <summary>One month as a grid of weeks.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class MonthView<T> : MonthPage<T, MonthView<T>>
{
    private readonly DayGrid<T> grid;

    internal MonthView(RecordSet<T> records, CalendarMonth month, MonthOptions options)
        : base(records, month, options.ForceSixRows)
    {
        Options = options;
        var shown = options.ShowAdjacentMonths ? Cells : Range;
        grid = new DayGrid<T>(records, this, Cells, shown, options);
    }

    /// <summary>The options that it was made with.</summary>
    public MonthOptions Options { get; }

    /// <summary>The labels of the seven columns, starting with the first day of the week.</summary>
    public IReadOnlyList<string> DaysOfTheWeek => grid.DaysOfTheWeek;

    /// <summary>Every cell, row by row, with those of adjacent months.</summary>
    public IReadOnlyList<CalendarDay<T>> Days => grid.Days;

    /// <summary>The rows, with their bars.</summary>
    public IReadOnlyList<CalendarWeek<T>> Weeks => grid.Weeks;

    /// <summary>The events that touch the month itself.</summary>
    public IReadOnlyList<Occurrence<T>> EventsThisMonth => field ??= grid.Events.Touching(Range);

    /// <summary>The events that touch any day of the month before, shown or not.</summary>
    public IReadOnlyList<Occurrence<T>> EventsLastMonth =>
        field ??= Records.Touching(MonthOf(Range.First - 1).Days);

    /// <summary>The events that touch any day of the month after, shown or not.</summary>
    public IReadOnlyList<Occurrence<T>> EventsNextMonth =>
        field ??= Records.Touching(MonthOf(Range.Last + 1).Days);

    /// <summary>The events that touch any day that is shown, adjacent ones included.</summary>
    public IReadOnlyList<Occurrence<T>> Events => field ??= grid.Events.Touching(grid.Shown);

    internal override DayRange Drawn => grid.Shown;

    private protected override MonthView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, MonthOf(page.First), Options);
}
