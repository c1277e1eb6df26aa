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

    /// <summary>
    /// The main, year and month labels that the options ask for. Those of the weekdays are only in
    /// <see cref="Bands"/>.
    /// </summary>
    public IReadOnlyList<HeatmapLabel> Labels => field ??= [.. ListLabels()];

    /// <summary>The main label; null if the options leave it out.</summary>
    public HeatmapLabel? MainLabel => Layout.Title;

    /// <summary>The days and the other labels, grouped as they are drawn: rows of grids.</summary>
    public IReadOnlyList<HeatmapBand<T>> Bands => field ??= [.. Layout.Bands.Select(MakeBand)];

    /// <summary>The whole picture.</summary>
    public PixelBox Picture => Layout.Picture;

    internal HeatmapLevels Levels { get; }

    /// <summary>Made on first use, since a view that is not drawn needs none.</summary>
    internal HeatmapLayout Layout => field ??= new HeatmapLayout(Settings, Range, Options, Title);

    private protected override HeatmapView<T> At(RecordSet<T> records, DayRange page) =>
        new(records, page, Options);

    private HeatmapBand<T> MakeBand(HeatmapLayout.Band band) =>
        new(Layout.Arrangement.BandsAreYears, band.Year, Array.ConvertAll(band.Panels, MakePanel));

    private HeatmapPanel<T> MakePanel(HeatmapLayout.Panel panel)
    {
        var days = Days.Skip(panel.Days.First - Range.First).Take(panel.Days.Count);
        return new HeatmapPanel<T>(Layout.Arrangement.PanelKind, [.. days], panel.Labels);
    }

    private IEnumerable<HeatmapLabel> ListLabels()
    {
        if (MainLabel is not null)
            yield return MainLabel;

        foreach (var band in Layout.Bands)
        {
            if (band.Year is not null)
                yield return band.Year;

            var ofPanels = band.Panels.SelectMany(panel => panel.Labels);
            foreach (var month in ofPanels.Where(label => label.Kind == "month"))
                yield return month;
        }
    }
}
