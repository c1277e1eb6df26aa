using System.Runtime.CompilerServices;
using NodaTime.Extensions;

namespace Calendaring;

/// <summary>A run of days from any date, in rows of seven.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class DaysView<T> : CalendarView<T, DaysView<T>>
{
    private readonly DayGrid<T> grid;

    internal DaysView(
        EventCalendar<T> calendar,
        DayRange days,
        Paging paging,
        DayGridOptions options
    )
        : base(calendar, days, paging)
    {
        Options = options;
        grid = new(calendar, this, days, days, options);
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

    private protected override DaysView<T> At(EventCalendar<T> calendar, DayRange page) =>
        new(calendar, page, Paging, Options);
}

public sealed partial class EventCalendar<T>
{
    /// <summary>A run of days.</summary>
    /// <param name="first">The first of them.</param>
    /// <param name="days">How many, up to 3,660.</param>
    /// <param name="step">
    /// How many days <c>Next</c> and <c>Previous</c> move; null for the length of the run.
    /// </param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    [OverloadResolutionPriority(1)]
    public DaysView<T> Days(
        LocalDate first,
        int days,
        int? step = null,
        DayGridOptions? options = null
    ) =>
        new(
            this,
            DayRange.From(Epoch.DayOf(first), Bounds.Argument(days)),
            new DayPaging(Bounds.Argument(step) ?? days),
            options ?? DayGridOptions.Defaults
        );

    /// <inheritdoc cref="Days(LocalDate, int, int?, DayGridOptions?)"/>
    public DaysView<T> Days(
        DateOnly first,
        int days,
        int? step = null,
        DayGridOptions? options = null
    ) => Days(first.ToLocalDate(), days, step, options);
}
