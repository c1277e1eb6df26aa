namespace Calendaring;

/// <summary>One row of a heat map's grids.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class HeatmapBand<T> : TemplateModel
{
    internal HeatmapBand(bool isYear, HeatmapLabel? label, HeatmapPanel<T>[] panels)
    {
        IsYear = isYear;
        Label = label;
        Panels = panels;
    }

    /// <summary>Whether the picture has a row for each year, and this is one.</summary>
    public bool IsYear { get; }

    /// <summary>The year's label; null if it has none.</summary>
    public HeatmapLabel? Label { get; }

    /// <summary>Its grids, in order.</summary>
    public IReadOnlyList<HeatmapPanel<T>> Panels { get; }
}
