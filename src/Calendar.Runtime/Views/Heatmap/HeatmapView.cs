using Calendaring.Events;
using Calendaring.Layout;
using Calendaring.Time;
using Calendaring.Views.Heatmap;
using Calendaring.Views.Pages;

namespace Calendaring;

/// <summary>
/// Days coloured by how much happened on them. It keeps a total for each day, and none of the
/// records.
/// </summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class HeatmapView<T> : CalendarView<T, HeatmapView<T>>
{
    private readonly int levels;

    internal HeatmapView(RecordSet<T> records, DayRange range, HeatmapOptions options)
        : base(records, range, Paging.For(range, records.Settings.Formats.System))
    {
        Options = options;
        var totals = records.TotalsByDay(range);
        var byQuantity = !options.UseCount && Array.Exists(totals, day => day.HasQuantity);
        var values = Array.ConvertAll(totals, day => byQuantity
                ? day.HasQuantity
                    ? day.Quantity
                    : (decimal?)null
                : day.Count > 0
                    ? day.Count
                    : null);
        decimal[] sizes =
        [
            .. values.Select(value => Math.Abs(value ?? 0)).Where(size => size > 0).Order(),
        ];

        levels = options.Thresholds?.Count + 1 ?? options.Levels;
        var levelOf =
            options.Thresholds is { } given ? Intensity.ByThresholds(given)
            : options.Scale == HeatmapScale.Linear ? Intensity.Linear(sizes, levels)
            : Intensity.Quantile(sizes, levels);
        Days =
        [
            .. values.Select(
                (value, i) =>
                    new HeatmapDay<T>(
                        this,
                        range.First + i,
                        totals[i],
                        value,
                        value is { } amount and not 0
                            ? Math.Sign(amount) * levelOf(Math.Abs(amount))
                            : 0
                    )
            ),
        ];
    }

    /// <summary>The options that it was made with.</summary>
    public HeatmapOptions Options { get; }

    /// <summary>Every day of the range.</summary>
    public IReadOnlyList<HeatmapDay<T>> Days { get; }

    /// <summary>The opacity of each level from 1 up, for a key.</summary>
    public IReadOnlyList<double> Opacities => [.. Enumerable.Range(1, levels).Select(OpacityOf)];

    /// <summary>The main, year and month labels that the options ask for.</summary>
    public IReadOnlyList<HeatmapLabel> Labels => Layout.Labels;

    /// <summary>The whole picture.</summary>
    public PixelBox Picture => Layout.Picture;

    internal HeatmapLayout Layout => field ??= new(Settings, Range, Options, Title);

    internal double OpacityOf(int level) =>
        level == 0 ? 0
        : levels == 1 ? 1
        : Math.Round(0.25 + 0.75 * (Math.Abs(level) - 1) / (levels - 1), 2);

    private protected override HeatmapView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, page, Options);
}
