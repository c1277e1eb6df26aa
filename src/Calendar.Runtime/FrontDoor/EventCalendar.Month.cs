using Calendaring.Shared;
using Calendaring.Time;
using Calendaring.Views.Pages;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>One month, even if it lies outside <c>Within</c>.</summary>
    /// <param name="year">The year, in the calendar's system.</param>
    /// <param name="month">The month, from 1.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public MonthView<T> Month(int year, int month, MonthOptions? options = null) =>
        new(
            Records,
            CalendarMonth.Of(Settings.Formats.System, year, month),
            options ?? MonthOptions.Defaults
        );

    /// <summary>The month that has today, or the nearest one with an allowed date.</summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public MonthView<T> Month(MonthOptions? options = null) =>
        new(Records, CurrentMonth, options ?? MonthOptions.Defaults);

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
        var days = paging.From(CalendarMonth.Of(system, year, month))
            ?? throw new ArgumentOutOfRangeException(
                nameof(count),
                CalendarMonth.Unsupported(system)
            );
        return new(Records, days, paging, options ?? MonthOptions.Defaults);
    }

    private CalendarMonth CurrentMonth =>
        CalendarMonth.Containing(
            Settings.Formats.System,
            Math.Clamp(Epoch.DayOf(Today), Settings.Allowed.First, Settings.Allowed.Last)
        );
}
