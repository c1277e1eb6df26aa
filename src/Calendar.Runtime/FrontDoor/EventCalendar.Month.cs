using Calendaring.Shared;
using Calendaring.Time;
using Calendaring.Views.Month;
using Calendaring.Views.Pages;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>One month, even if it lies outside <c>Within</c>.</summary>
    /// <param name="year">The year, in the calendar's system.</param>
    /// <param name="month">The month, from 1.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public MonthView<T> Month(int year, int month, MonthOptions? options = null)
    {
        var page = CalendarMonth.Of(Settings.Formats.System, year, month);
        return new MonthView<T>(Records, page, options ?? MonthOptions.Defaults);
    }

    /// <summary>The month that has today, or the nearest one with an allowed date.</summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public MonthView<T> Month(MonthOptions? options = null) =>
        new(Records, CurrentMonth.Of(Settings), options ?? MonthOptions.Defaults);

    /// <summary>Several months at once.</summary>
    /// <param name="year">The first month's year, in the calendar's system.</param>
    /// <param name="month">The first month, from 1.</param>
    /// <param name="count">How many months, up to 120.</param>
    /// <param name="step">
    /// How many months <c>Next</c> and <c>Previous</c> move; null for all of them.
    /// </param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public MonthsView<T> Months(
        int year,
        int month,
        int count,
        int? step = null,
        MonthOptions? options = null
    )
    {
        var system = Settings.Formats.System;
        var paging = new MonthPaging(
            system,
            Bounds.Argument(count),
            Bounds.Argument(step) ?? count
        );
        var first = CalendarMonth.Of(system, year, month);
        if (paging.StartingWith(first) is not { } range)
            throw new ArgumentOutOfRangeException(nameof(count), CalendarMonth.Unsupported(system));

        return new MonthsView<T>(Records, range, paging, options ?? MonthOptions.Defaults);
    }
}
