using System.Runtime.CompilerServices;
using Calendaring.Shared;
using Calendaring.Time;
using NodaTime.Extensions;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// Some days as a time grid. <c>Next</c> and <c>Previous</c> move by all of them.
    /// </summary>
    /// <param name="first">The first day.</param>
    /// <param name="days">How many, hidden ones included, up to 3,660.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    [OverloadResolutionPriority(1)]
    public TimeGridView<T> TimeGrid(LocalDate first, int days, TimeGridOptions? options = null)
    {
        var range = DayRange.From(Epoch.DayOf(first), Bounds.Argument(days));
        return new TimeGridView<T>(Records, range, options ?? TimeGridOptions.Defaults);
    }

    /// <inheritdoc cref="TimeGrid(LocalDate, int, TimeGridOptions?)"/>
    public TimeGridView<T> TimeGrid(DateOnly first, int days, TimeGridOptions? options = null) =>
        TimeGrid(first.ToLocalDate(), days, options);

    /// <summary>One day as a time grid.</summary>
    [OverloadResolutionPriority(1)]
    public TimeGridView<T> Day(LocalDate date, TimeGridOptions? options = null) =>
        TimeGrid(date, days: 1, options);

    /// <inheritdoc cref="Day(LocalDate, TimeGridOptions?)"/>
    public TimeGridView<T> Day(DateOnly date, TimeGridOptions? options = null) =>
        Day(date.ToLocalDate(), options);

    /// <summary>The week that has a date, as a time grid.</summary>
    [OverloadResolutionPriority(1)]
    public TimeGridView<T> Week(LocalDate date, TimeGridOptions? options = null)
    {
        var firstDay = Epoch.WeekStart(Epoch.DayOf(date), Settings.WeekStart);
        return TimeGrid(Epoch.ToDate(firstDay), NodaConstants.DaysPerWeek, options);
    }

    /// <inheritdoc cref="Week(LocalDate, TimeGridOptions?)"/>
    public TimeGridView<T> Week(DateOnly date, TimeGridOptions? options = null) =>
        Week(date.ToLocalDate(), options);
}
