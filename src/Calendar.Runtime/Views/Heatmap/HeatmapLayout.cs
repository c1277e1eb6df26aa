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

    /// <summary>Pixels below the top of a label's line.</summary>
    private const double LineBaseline = 13;

    /// <summary>Pixels from a label to the cells that it stands above or before.</summary>
    private const double LabelGap = 5;

    /// <summary>Pixels from the middle of a weekday's name to its baseline.</summary>
    private const double WeekdayHalfHeight = 3;

    private readonly CalendarSettings settings;
    private readonly DayRange range;
    private readonly HeatmapOptions options;
    private readonly HeatmapSizes sizes;
    private readonly Canvas canvas;

    /// <summary>From Sunday.</summary>
    private readonly string[] weekdayNames;

    public HeatmapLayout(
        CalendarSettings settings,
        DayRange range,
        HeatmapOptions options,
        string title
    )
    {
        this.settings = settings;
        this.range = range;
        this.options = options;
        Arrangement = new HeatmapArranger(settings, range, options).Arrange();

        var dates = settings.Formats.Culture.DateTimeFormat;
        var nameWidth = WeekdayNames.WidthOf(dates.AbbreviatedDayNames);
        sizes = HeatmapSizes.Fit(Arrangement, options, nameWidth + LabelGap);
        weekdayNames = WeekdayNames.Fitting(
            dates,
            Arrangement.WeeksAreColumns ? nameWidth : sizes.CellWidth - sizes.CellGap
        );
        canvas = new Canvas(sizes.Width, IsMirrored: settings.Formats.IsRightToLeft);
        Cells = new PixelBox[range.Count];

        if (options.ShowMainLabel)
            Title = Label("main", title, ("start", 0), TitleBaseline);
        Bands = [.. Arrangement.Bands.Select(PlaceBand)];
    }

    public HeatmapArrangement Arrangement { get; }

    public PixelBox Picture => canvas.Whole(sizes.Height);

    /// <summary>For each day of the range.</summary>
    public PixelBox[] Cells { get; }

    public HeatmapLabel? Title { get; }

    public Band[] Bands { get; }

    private double GridHeight => Arrangement.Rows * sizes.CellHeight;

    private Band PlaceBand(DayRange[] days, int bandIndex)
    {
        var margins = Arrangement.PanelMargins;
        var top = sizes.TitleHeight + bandIndex * sizes.BandHeight;
        var cellsTop = top + sizes.LabelsAboveHeight + margins.Top;
        var namesWeekdays =
            sizes.NamesWeekdays && (bandIndex == 0 || !Arrangement.NamesWeekdaysOnce);

        var panels = new Panel[days.Length];
        for (var index = 0; index < days.Length; index++)
        {
            var cellsStart = sizes.Gutter + index * sizes.PanelWidth + margins.Left;
            PlaceCells(days[index], cellsStart, cellsTop);

            var panel = new Panel(days[index].Intersect(range), Labels: []);
            if (Arrangement.NamesMonths)
                panel.Labels.AddRange(NameMonths(days[index], cellsStart, cellsTop));
            if (namesWeekdays && panel.Days.Count > 0)
                panel.Labels.AddRange(NameWeekdays(days[index], cellsStart, cellsTop));
            panels[index] = panel;
        }

        var bottom = cellsTop + GridHeight + sizes.MonthsBelowHeight + margins.Bottom;
        var yearTop = options.YearLabelPlace.IsBelow() ? bottom : top;
        return new Band(Arrangement.NamesYears ? NameYear(days[0].First, yearTop) : null, panels);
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
            var column = Arrangement.WeeksAreColumns ? week : weekday;
            var row = Arrangement.WeeksAreColumns ? weekday : week;
            var cellStart = start + column * sizes.CellWidth;
            var cellTop = top + row * sizes.CellHeight;
            Cells[day - range.First] = canvas.Box(cellStart, cellTop, width, height);
        }
    }

    private HeatmapLabel NameYear(int day, double top)
    {
        var end = sizes.Width - Arrangement.PanelMargins.Right - sizes.CellGap;
        var place = options.YearLabelPlace.Along(start: 0, end);
        return Label("year", settings.Formats.Date(day, "yyyy"), place, top + LineBaseline);
    }

    private IEnumerable<HeatmapLabel> NameMonths(DayRange panel, double start, double top)
    {
        var firstCell = FirstCellOf(panel);
        var baseline = options.MonthLabelPlace.IsBelow()
            ? top + GridHeight - sizes.CellGap + LineBaseline
            : top - sizes.WeekdaysHeight - LabelGap;

        foreach (var month in CalendarMonth.Covering(settings.Formats.System, panel))
        {
            var shown = month.Days.Intersect(panel).Intersect(range);
            if (shown.Count < Arrangement.LeastDaysOfNamedMonth)
                continue;

            var (firstColumn, lastColumn) = Arrangement.WeeksAreColumns
                ? (WeekOf(shown.First), WeekOf(shown.Last))
                : (0, DaysPerWeek - 1);
            var place = options.MonthLabelPlace.Along(
                start + firstColumn * sizes.CellWidth,
                start + (lastColumn + 1) * sizes.CellWidth - sizes.CellGap
            );
            yield return Label(
                "month",
                settings.Formats.ShortMonthName(shown.First),
                place,
                baseline
            );
        }

        int WeekOf(int day) => (day - firstCell) / DaysPerWeek;
    }

    /// <summary>Before each of a strip's rows, or above each of a grid's columns.</summary>
    private IEnumerable<HeatmapLabel> NameWeekdays(DayRange panel, double start, double top)
    {
        var firstWeekday = (int)Epoch.ToDate(FirstCellOf(panel)).ToDateOnly().DayOfWeek;
        for (var index = 0; index < DaysPerWeek; index++)
        {
            var name = weekdayNames[(firstWeekday + index) % DaysPerWeek];
            if (Arrangement.WeeksAreColumns)
            {
                var baseline = top + MiddleOf(index, sizes.CellHeight) + WeekdayHalfHeight;
                yield return Label("weekday", name, ("end", start - LabelGap), baseline);
            }
            else
            {
                var middle = start + MiddleOf(index, sizes.CellWidth);
                yield return Label("weekday", name, ("middle", middle), top - LabelGap);
            }
        }

        double MiddleOf(int cell, double size) => cell * size + (size - sizes.CellGap) / 2;
    }

    /// <summary>The day that a panel's first cell stands for, whether or not it is drawn.</summary>
    private int FirstCellOf(DayRange panel) =>
        Arrangement.AlignsWeeks ? Epoch.WeekStart(panel.First, settings.WeekStart) : panel.First;

    private HeatmapLabel Label(
        string kind,
        string text,
        (string Anchor, double At) place,
        double baseline
    ) => new(kind, text, canvas.Point(place.At, baseline), place.Anchor);

    public sealed record Band(HeatmapLabel? Year, Panel[] Panels);

    public sealed record Panel(DayRange Days, List<HeatmapLabel> Labels);
}
