using System.Runtime.CompilerServices;
using Calendaring.Shared;
using Calendaring.Time;
using NodaTime.Extensions;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>Some days as a timeline. Whole months step by months.</summary>
    /// <param name="first">The first day.</param>
    /// <param name="days">How many, up to 3,660.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    [OverloadResolutionPriority(1)]
    public TimelineView<T> Timeline(LocalDate first, int days, TimelineOptions? options = null)
    {
        var range = DayRange.From(Epoch.DayOf(first), Bounds.Argument(days));
        return new TimelineView<T>(Records, range, options ?? TimelineOptions.Defaults);
    }

    /// <inheritdoc cref="Timeline(LocalDate, int, TimelineOptions?)"/>
    public TimelineView<T> Timeline(DateOnly first, int days, TimelineOptions? options = null) =>
        Timeline(first.ToLocalDate(), days, options);
}
