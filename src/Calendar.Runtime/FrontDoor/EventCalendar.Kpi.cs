using Calendaring.Time;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// The month that has today, or the nearest one with an allowed date, as indicators.
    /// </summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public KpiView<T> KpiMonth(KpiOptions? options = null) =>
        new(Records, CurrentMonth, options ?? KpiOptions.Defaults);

    /// <summary>One month as indicators.</summary>
    /// <inheritdoc cref="Month(int, int, MonthOptions?)"/>
    public KpiView<T> KpiMonth(int year, int month, KpiOptions? options = null) =>
        new(
            Records,
            CalendarMonth.Of(Settings.Formats.System, year, month),
            options ?? KpiOptions.Defaults
        );
}
