using Calendaring.Time;
using Calendaring.Views.Month;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// The month that has today, or the nearest one with an allowed date, as indicators.
    /// </summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public KpiView<T> KpiMonth(KpiOptions? options = null) =>
        new(Records, CurrentMonth.Of(Settings), options ?? KpiOptions.Defaults);

    /// <summary>One month as indicators.</summary>
    /// <inheritdoc cref="Month(int, int, MonthOptions?)"/>
    public KpiView<T> KpiMonth(int year, int month, KpiOptions? options = null)
    {
        var page = CalendarMonth.Of(Settings.Formats.System, year, month);
        return new KpiView<T>(Records, page, options ?? KpiOptions.Defaults);
    }
}
