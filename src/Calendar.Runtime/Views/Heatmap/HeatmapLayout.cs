using Calendaring.Settings;
using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.Heatmap;

/// <summary>
/// Where a heat map's cells and labels lie, given its <see cref="HeatmapArrangement"/> and its
/// <see cref="HeatmapSizes"/>.
/// </summary>
internal sealed class HeatmapLayout
{
    /// <summary>Pixels below the top of the picture.</summary>
    private const double TitleBaseline = 18;

    /// <summary>Pixels below the top of the band.</summary>
    private const double YearBaseline = 13;

    /// <summary>Pixels above the cells.</summary>
    private const double MonthBaseline = 5;

    private readonly CalendarSettings settings;
    private readonly DayRange range;
    private readonly HeatmapArrangement arrangement;
    private readonly HeatmapSizes sizes;
    private readonly Canvas canvas;

    public HeatmapLayout(
        CalendarSettings settings,
        DayRange range,
        HeatmapOptions options,
        string title
    )
    {
        this.settings = settings;
        this.range = range;
        arrangement = new HeatmapArranger(settings, range, options).Arrange();
        sizes = new HeatmapSizes(arrangement, options);
        canvas = new Canvas(sizes.Width, IsMirrored: settings.Formats.IsRightToLeft);
        Cells = new PixelBox[range.Count];

        if (options.ShowMainLabel)
            AddLabel("main", title, start: 0, TitleBaseline);
        for (var index = 0; index < arrangement.Bands.Length; index++)
            PlaceBand(arrangement.Bands[index], top: sizes.TitleHeight + index * sizes.BandHeight);
    }

    public PixelBox Picture => canvas.Whole(sizes.Height);

    /// <summary>For each day of the range.</summary>
    public PixelBox[] Cells { get; }

    public List<HeatmapLabel> Labels { get; } = [];

    private void PlaceBand(DayRange[] panels, double top)
    {
        if (arrangement.NamesYears)
        {
            var year = settings.Formats.Date(panels[0].First, "yyyy");
            AddLabel("year", year, start: 0, top + YearBaseline);
        }

        var margins = arrangement.PanelMargins;
        var cellsTop = top + sizes.LabelsHeight + margins.Top;
        for (var index = 0; index < panels.Length; index++)
        {
            var cellsStart = index * sizes.PanelWidth + margins.Left;
            PlaceCells(panels[index], cellsStart, cellsTop);
            if (arrangement.NamesMonths)
                NameMonths(panels[index], cellsStart, cellsTop);
        }
    }

    private void PlaceCells(DayRange panel, double start, double top)
    {
        var firstCell = FirstCellOf(panel);
        var width = sizes.CellWidth - sizes.CellGap;
        var height = sizes.CellHeight - sizes.CellGap;
        var shown = panel.Intersect(range);
        for (var day = shown.First; day <= shown.Last; day++)
        {
            var (week, weekday) = Math.DivRem(day - firstCell, DaysPerWeek);
            var column = arrangement.WeeksAreColumns ? week : weekday;
            var row = arrangement.WeeksAreColumns ? weekday : week;
            var cellStart = start + column * sizes.CellWidth;
            var cellTop = top + row * sizes.CellHeight;
            Cells[day - range.First] = canvas.Box(cellStart, cellTop, width, height);
        }
    }

    private void NameMonths(DayRange panel, double start, double top)
    {
        var firstCell = FirstCellOf(panel);
        foreach (var month in CalendarMonth.Covering(settings.Formats.System, panel))
        {
            var shown = month.Days.Intersect(panel).Intersect(range);
            if (shown.Count < arrangement.LeastDaysOfNamedMonth)
                continue;

            var week = (shown.First - firstCell) / DaysPerWeek;
            var column = arrangement.WeeksAreColumns ? week : 0;
            var name = settings.Formats.ShortMonthName(shown.First);
            AddLabel("month", name, start + column * sizes.CellWidth, top - MonthBaseline);
        }
    }

    /// <summary>The day that a panel's first cell stands for, whether or not it is drawn.</summary>
    private int FirstCellOf(DayRange panel) =>
        arrangement.AlignsWeeks ? Epoch.WeekStart(panel.First, settings.WeekStart) : panel.First;

    private void AddLabel(string kind, string text, double start, double baseline) =>
        Labels.Add(new HeatmapLabel(kind, text, canvas.Point(start, baseline)));
}
