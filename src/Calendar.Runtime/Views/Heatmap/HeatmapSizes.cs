namespace Calendaring.Views.Heatmap;

/// <summary>
/// The sizes of a heat map's parts, in pixels. Under the title, each band has its labels, then its
/// panels within their margins, then a gap.
/// </summary>
internal readonly struct HeatmapSizes
{
    private const double MainLabelHeight = 28;
    private const double LabelHeight = 17;
    private const double LeastCellSize = 1;
    private const double WidestCellGap = 3;

    /// <summary>The gap takes at most this part of a cell: a sixth.</summary>
    private const double GapsPerCell = 6;

    public HeatmapSizes(HeatmapArrangement arrangement, HeatmapOptions options)
    {
        var bands = arrangement.Bands;
        var margins = arrangement.PanelMargins;

        Width = Math.Max(options.Width ?? arrangement.NaturalWidth, arrangement.LeastWidth);
        PanelWidth = Width / bands.Max(band => band.Length);
        CellWidth = FitCellWidth(PanelWidth, arrangement, options);

        TitleHeight = options.ShowMainLabel ? MainLabelHeight : 0;
        var yearLabelHeight = arrangement.NamesYears ? LabelHeight : 0;
        var monthLabelHeight = arrangement.NamesMonths ? LabelHeight : 0;
        LabelsHeight = yearLabelHeight + monthLabelHeight;

        var bandGap = bands.Length > 1 ? arrangement.BandGap : 0;
        var aroundCells = LabelsHeight + margins.Top + margins.Bottom + bandGap;
        var heightWithSquares = aroundCells + arrangement.Rows * CellWidth;
        var wantedHeight = GivenBandHeight(TitleHeight, arrangement, options) ?? heightWithSquares;
        CellHeight = Math.Max(LeastCellSize, (wantedHeight - aroundCells) / arrangement.Rows);
        BandHeight = aroundCells + arrangement.Rows * CellHeight;
        Height = TitleHeight + bands.Length * BandHeight;
    }

    public double Width { get; }

    public double Height { get; }

    public double TitleHeight { get; }

    public double BandHeight { get; }

    /// <summary>The lines for the year and the months at the top of a band.</summary>
    public double LabelsHeight { get; }

    /// <summary>With its margins.</summary>
    public double PanelWidth { get; }

    /// <summary>With the gap to the next cell.</summary>
    public double CellWidth { get; }

    /// <inheritdoc cref="CellWidth"/>
    public double CellHeight { get; }

    public double CellGap => Math.Min(WidestCellGap, Math.Min(CellWidth, CellHeight) / GapsPerCell);

    private static double FitCellWidth(
        double panelWidth,
        HeatmapArrangement arrangement,
        HeatmapOptions options
    )
    {
        var margins = arrangement.PanelMargins;
        var gridWidth = panelWidth - margins.Left - margins.Right;
        var cellWidth = Math.Max(LeastCellSize, gridWidth / arrangement.Columns);
        return options.Width is null ? Math.Min(cellWidth, arrangement.WidestCell) : cellWidth;
    }

    /// <summary>A band's share of the height in the options; null if they give none.</summary>
    private static double? GivenBandHeight(
        double titleHeight,
        HeatmapArrangement arrangement,
        HeatmapOptions options
    )
    {
        if (options.Height is not { } given)
            return null;

        var height = Math.Max(given, arrangement.LeastHeight);
        var bandCount = arrangement.Bands.Length;
        return options.GrowByYear
            ? height - titleHeight / bandCount
            : (height - titleHeight) / bandCount;
    }
}
