using System.Runtime.CompilerServices;
using Calendaring.Time;
using Calendaring.Views.Heatmap;
using NodaTime.Extensions;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>A heat map of these days, both included: up to 36,600 of them.</summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    [OverloadResolutionPriority(1)]
    public HeatmapView<T> Heatmap(LocalDate first, LocalDate last, HeatmapOptions? options = null)
    {
        var range = DayRange.Of(first, last).AtMost(HeatmapRange.MaxDays);
        return new HeatmapView<T>(Records, range, options ?? HeatmapOptions.Defaults);
    }

    /// <inheritdoc cref="Heatmap(LocalDate, LocalDate, HeatmapOptions?)"/>
    public HeatmapView<T> Heatmap(DateOnly first, DateOnly last, HeatmapOptions? options = null) =>
        Heatmap(first.ToLocalDate(), last.ToLocalDate(), options);

    /// <summary>
    /// A heat map from the earliest record, or from today if there is none. See
    /// <see cref="HeatmapMode"/> for how far it goes.
    /// </summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    /// <exception cref="CalendarLimitException">The records span more than 36,600 days.</exception>
    public HeatmapView<T> Heatmap(HeatmapOptions? options = null)
    {
        options ??= HeatmapOptions.Defaults;
        var range = HeatmapRange.Of(Records, options.Mode);
        return new HeatmapView<T>(Records, range, options);
    }
}
