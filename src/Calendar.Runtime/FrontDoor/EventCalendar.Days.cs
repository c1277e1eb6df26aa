using System.Runtime.CompilerServices;
using Calendaring.Shared;
using Calendaring.Time;
using Calendaring.Views.Pages;
using NodaTime.Extensions;

namespace Calendaring;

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
    )
    {
        var range = DayRange.From(Epoch.DayOf(first), Bounds.Argument(days));
        var paging = new DayPaging(Bounds.Argument(step) ?? days);
        return new DaysView<T>(Records, range, paging, options ?? DayGridOptions.Defaults);
    }

    /// <inheritdoc cref="Days(LocalDate, int, int?, DayGridOptions?)"/>
    public DaysView<T> Days(
        DateOnly first,
        int days,
        int? step = null,
        DayGridOptions? options = null
    ) => Days(first.ToLocalDate(), days, step, options);
}
