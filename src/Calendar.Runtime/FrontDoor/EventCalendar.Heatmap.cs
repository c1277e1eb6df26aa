using System.Runtime.CompilerServices;
using Calendaring.Time;
using NodaTime.Extensions;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    private const int MaxHeatmapDays = 36_600;

    /// <summary>A heat map of these days, both included: up to 36,600 of them.</summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    [OverloadResolutionPriority(1)]
    public HeatmapView<T> Heatmap(
        LocalDate first,
        LocalDate last,
        HeatmapOptions? options = null
    ) =>
        new(
            Records,
            DayRange.Of(first, last).AtMost(MaxHeatmapDays),
            options ?? HeatmapOptions.Defaults
        );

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
        var (system, data) = (
            Settings.Formats.System,
            Records.Schedule.Starts ?? DayRange.From(Epoch.DayOf(Today), 1)
        );
        var (supported, spansData) = (
            CalendarMonth.Supported(system),
            options.Mode is HeatmapMode.Strip or HeatmapMode.Years
        );
        if (!supported.Contains(data) || (spansData && data.Count > MaxHeatmapDays))
        {
            throw new CalendarLimitException(
                $"The records start from {EventTime.OfDay(data.First)} to {EventTime.OfDay(data.Last)}, which is more than a heat map can show. Give it a first and a last date."
            );
        }
        if (spansData)
            data = WithSeries(data, Math.Min(supported.Last, data.First + MaxHeatmapDays - 1));
        var first = CalendarMonth.Containing(system, data.First);
        return new(
            Records,
            options.Mode switch
            {
                HeatmapMode.Week => DayRange.From(data.First, 7),
                HeatmapMode.Month => first.Days,
                HeatmapMode.Years => new(
                    first.Year.First,
                    CalendarMonth.Containing(system, data.Last).Year.Last
                ),
                _ => data,
            },
            options
        );
    }

    /// <summary>
    /// Extends the days over later occurrences. A series may have no end, so it counts for a year
    /// past them, or past today.
    /// </summary>
    private DayRange WithSeries(DayRange days, int lastPossible)
    {
        var later = new DayRange(
            days.Last + 1,
            Math.Min(lastPossible, Math.Max(days.Last, Epoch.DayOf(Today)) + 365)
        );
        var last = days.Last;
        if (later.Count > 0)
            Records.Schedule.VisitSeries(later, Settings.OccurrenceLimit, (in entry) =>
                last = Math.Max(last, entry.Days.First)
            );
        return days with { Last = last };
    }
}
