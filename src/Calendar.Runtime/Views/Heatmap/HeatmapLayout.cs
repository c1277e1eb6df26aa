using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Views.Heatmap;

/// <summary>
/// Where a heat map's cells and labels lie. The picture is bands, one under another, of panels side
/// by side, each a grid of cells.
/// </summary>
internal sealed class HeatmapLayout
{
    private const double MainLabelHeight = 28,
        LabelHeight = 17;

    private readonly CalendarSettings settings;
    private readonly HeatmapOptions options;
    private readonly DayRange range;
    private readonly Canvas canvas;

    public HeatmapLayout(
        CalendarSettings settings,
        DayRange range,
        HeatmapOptions options,
        string title
    )
    {
        (this.settings, this.range, this.options) = (settings, range, options);
        var mode = options.Mode;
        Cells = new PixelBox[range.Count];

        var bands = Bands();
        var margins = mode is HeatmapMode.Month or HeatmapMode.Years ? options.MonthMargins : new();
        var panelsAcross = bands.Max(band => band.Count);
        var columns =
            mode == HeatmapMode.Strip
                ? bands.Max(band => (band[0].Last - WeekStart(band[0].First)) / 7 + 1)
                : 7;
        var rows = mode switch
        {
            HeatmapMode.Strip => 7,
            HeatmapMode.Week => 1,
            _ => 6,
        };
        var natural = mode switch
        {
            HeatmapMode.Strip => Math.Max(240, 18 * columns),
            HeatmapMode.Years => 1080,
            _ => 300,
        };
        canvas = new(
            Math.Max(options.Width ?? natural, mode == HeatmapMode.Years ? 600 : 50),
            settings.Formats.IsRightToLeft
        );

        var hasYears =
            options.ShowYearLabels
            && (mode == HeatmapMode.Years || (mode == HeatmapMode.Strip && bands.Count > 1));
        var hasMonths =
            options.ShowMonthLabels
            && (
                mode is HeatmapMode.Strip or HeatmapMode.Years
                || (mode == HeatmapMode.Month && bands.Count > 1)
            );
        var (top, labels) = (
            options.ShowMainLabel ? MainLabelHeight : 0,
            ((hasYears ? 1 : 0) + (hasMonths ? 1 : 0)) * LabelHeight
        );
        var panelWidth = canvas.Width / panelsAcross;
        var cellWidth = Math.Max(1, (panelWidth - margins.Left - margins.Right) / columns);
        if (mode == HeatmapMode.Strip && options.Width is null)
            cellWidth = Math.Min(cellWidth, 18);

        var gap = bands.Count > 1 && mode != HeatmapMode.Week ? 6 : 0;
        var around = labels + margins.Top + margins.Bottom + gap;
        var height = Math.Max(options.Height ?? 0, mode == HeatmapMode.Week ? 10 : 50);
        var bandHeight =
            options.Height is null ? around + rows * cellWidth
            : options.GrowByYear ? height - top / bands.Count
            : (height - top) / bands.Count;
        var cellHeight = Math.Max(1, (bandHeight - around) / rows);
        bandHeight = around + rows * cellHeight;
        Picture = new(0, 0, canvas.Width, top + bands.Count * bandHeight);

        if (options.ShowMainLabel)
            Label("main", title, 0, 18);
        foreach (var (index, band) in bands.Index())
        {
            var y = top + index * bandHeight;
            if (hasYears)
                Label("year", settings.Formats.Date(band[0].First, "yyyy"), 0, y + 13);
            foreach (var (across, panel) in band.Index())
                Place(
                    panel,
                    across * panelWidth + margins.Left,
                    y + labels + margins.Top,
                    cellWidth,
                    cellHeight,
                    hasMonths
                );
        }
    }

    public PixelBox Picture { get; }

    /// <summary>For each day of the range.</summary>
    public PixelBox[] Cells { get; }

    public List<HeatmapLabel> Labels { get; } = [];

    private CalendarSystem System => settings.Formats.System;

    private int WeekStart(int day) => Epoch.WeekStart(day, settings.WeekStart);

    private List<List<DayRange>> Bands() =>
        options.Mode switch
        {
            HeatmapMode.Week =>
            [
                .. range
                    .Days.Chunk(7)
                    .Select(days => new List<DayRange> { new(days[0], days[^1]) }),
            ],
            HeatmapMode.Month =>
            [
                .. CalendarMonth
                    .Covering(System, range)
                    .Select(month => new List<DayRange> { month.Days }),
            ],
            HeatmapMode.Years =>
            [
                .. Years()
                    .Select(year =>
                        CalendarMonth.Covering(System, year).Select(month => month.Days).ToList()
                    ),
            ],
            _ => range.Count <= 53 * 7
                ?
                [
                    [range],
                ]
                : [.. Years().Select(year => new List<DayRange> { year })],
        };

    private IEnumerable<DayRange> Years() =>
        CalendarMonth.Covering(System, range).Select(month => month.Year).Distinct();

    private void Label(string kind, string text, double start, double y) =>
        Labels.Add(new(kind, text, canvas.Box(start, y, 0, 0)));

    private void Place(
        DayRange panel,
        double x,
        double y,
        double width,
        double height,
        bool hasMonths
    )
    {
        var isStrip = options.Mode == HeatmapMode.Strip;
        var origin = options.Mode == HeatmapMode.Week ? panel.First : WeekStart(panel.First);
        var gap = Math.Min(3, Math.Min(width, height) / 6);
        foreach (var day in panel.Intersect(range).Days)
        {
            var (week, weekday) = Math.DivRem(day - origin, 7);
            Cells[day - range.First] = canvas.Box(
                x + (isStrip ? week : weekday) * width,
                y + (isStrip ? weekday : week) * height,
                width - gap,
                height - gap
            );
        }

        // In a strip, a month with only a few days in view has no room for its name.
        foreach (
            var days in CalendarMonth
                .Covering(System, panel)
                .Select(month => month.Days.Intersect(panel).Intersect(range))
        )
        {
            if (hasMonths && days.Count > (isStrip && range.Count > 31 ? 13 : 0))
                Label(
                    "month",
                    settings.Formats.ShortMonthName(days.First),
                    x + (isStrip ? (days.First - origin) / 7 * width : 0),
                    y - 5
                );
        }
    }
}
