using Calendaring.Events;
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
    internal HeatmapView(RecordSet<T> records, DayRange range, HeatmapOptions options)
        : base(records, range, Paging.For(range, records.Settings.Formats.System))
    {
        Options = options;
        var totals = records.TotalsByDay(range);
        var values = HeatmapValues.Of(totals, options);
        Levels = new HeatmapLevels(values, options);
        Days = [.. values.Select(MakeDay)];

        HeatmapDay<T> MakeDay(decimal? value, int index) =>
            new(this, range.First + index, totals[index], value, Levels.LevelOf(value));
    }

    /// <summary>The options that it was made with.</summary>
    public HeatmapOptions Options { get; }

    /// <summary>Every day of the range.</summary>
    public IReadOnlyList<HeatmapDay<T>> Days { get; }

    /// <summary>The opacity of each level from 1 up, for a key.</summary>
    public IReadOnlyList<double> Opacities => [.. Levels.Opacities()];

    /// <summary>The main, year and month labels that the options ask for.</summary>
    public IReadOnlyList<HeatmapLabel> Labels => Layout.Labels;

    /// <summary>The whole picture.</summary>
    public PixelBox Picture => Layout.Picture;

    internal HeatmapLevels Levels { get; }

    /// <summary>Made on first use, since a view that is not drawn needs none.</summary>
    internal HeatmapLayout Layout => field ??= new HeatmapLayout(Settings, Range, Options, Title);

    private protected override HeatmapView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, page, Options);
}
