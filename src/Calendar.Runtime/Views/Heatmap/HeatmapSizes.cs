namespace Calendaring.Views.Heatmap;

/// <summary>
/// The sizes of a heat map's parts, in pixels. Under the title, each band has its panels within
/// their margins, with labels above or below, and then a gap.
/// </summary>
internal readonly struct HeatmapSizes
{
    private const double MainLabelHeight = 28;
    private const double LabelHeight = 17;
    private const double LeastCellSize = 1;
    private const double WidestCellGap = 3;

    /// <summary>The gap takes at most this part of a cell: a sixth.</summary>
    private const double GapsPerCell = 6;

    /// <summary>A weekday's name needs a cell of this size to stand by.</summary>
    private const double LeastNamedCell = 10;

    private const double WeekdayRowHeight = 14;

    /// <param name="arrangement">The panels.</param>
    /// <param name="options">The view's options.</param>
    /// <param name="weekdayWidth">The room for a weekday's name beside a strip; null for no names.</param>
    private HeatmapSizes(
        HeatmapArrangement arrangement,
        HeatmapOptions options,
        double? weekdayWidth
    )
    {
        var bands = arrangement.Bands;
        var margins = arrangement.PanelMargins;

        NamesWeekdays = weekdayWidth is not null;
        Gutter = arrangement.WeeksAreColumns ? weekdayWidth ?? 0 : 0;
        Width = Math.Max(
            options.Width ?? arrangement.NaturalWidth + Gutter,
            arrangement.LeastWidth
        );
        PanelWidth = (Width - Gutter) / bands.Max(band => band.Length);
        CellWidth = FitCellWidth(PanelWidth, arrangement, options);

        WeekdaysHeight = NamesWeekdays && !arrangement.WeeksAreColumns ? WeekdayRowHeight : 0;
        var sharedWeekdays = arrangement.NamesWeekdaysOnce ? WeekdaysHeight : 0;
        TitleHeight = (options.ShowMainLabel ? MainLabelHeight : 0) + sharedWeekdays;

        var yearLabelHeight = arrangement.NamesYears ? LabelHeight : 0;
        var monthLabelHeight = arrangement.NamesMonths ? LabelHeight : 0;
        var labelsHeight = yearLabelHeight + monthLabelHeight + WeekdaysHeight - sharedWeekdays;
        var yearBelow = options.YearLabelPlace.IsBelow() ? yearLabelHeight : 0;
        MonthsBelowHeight = options.MonthLabelPlace.IsBelow() ? monthLabelHeight : 0;
        LabelsAboveHeight = labelsHeight - yearBelow - MonthsBelowHeight;

        var bandGap = bands.Length > 1 ? arrangement.BandGap : 0;
        var aroundCells = labelsHeight + margins.Top + margins.Bottom + bandGap;
        var heightWithSquares = aroundCells + arrangement.Rows * CellWidth;
        var wantedHeight = GivenBandHeight(TitleHeight, arrangement, options) ?? heightWithSquares;
        CellHeight = Math.Max(LeastCellSize, (wantedHeight - aroundCells) / arrangement.Rows);
        BandHeight = aroundCells + arrangement.Rows * CellHeight;
        Height = TitleHeight + bands.Length * BandHeight;
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>All that lies above the first band.</summary>
    public double TitleHeight { get; }

    public bool NamesWeekdays { get; }

    /// <summary>The room for the names of the weekdays before a strip.</summary>
    public double Gutter { get; }

    /// <summary>The line for the names of the weekdays above a grid.</summary>
    public double WeekdaysHeight { get; }

    public double BandHeight { get; }

    /// <summary>The lines of labels at the top of a band.</summary>
    public double LabelsAboveHeight { get; }

    /// <summary>The line for the months, if it is under the cells.</summary>
    public double MonthsBelowHeight { get; }

    /// <summary>With its margins.</summary>
    public double PanelWidth { get; }

    /// <summary>With the gap to the next cell.</summary>
    public double CellWidth { get; }

    /// <inheritdoc cref="CellWidth"/>
    public double CellHeight { get; }

    public double CellGap => Math.Min(WidestCellGap, Math.Min(CellWidth, CellHeight) / GapsPerCell);

    /// <summary>Weekdays are named only if that leaves cells that a name can stand by.</summary>
    public static HeatmapSizes Fit(
        HeatmapArrangement arrangement,
        HeatmapOptions options,
        double weekdayWidth
    )
    {
        var named = new HeatmapSizes(arrangement, options, weekdayWidth);
        var hasRoom = Math.Min(named.CellWidth, named.CellHeight) >= LeastNamedCell;
        return options.ShowWeekdayLabels && hasRoom
            ? named
            : new HeatmapSizes(arrangement, options, weekdayWidth: null);
    }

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
