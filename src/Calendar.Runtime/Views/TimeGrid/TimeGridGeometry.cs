using Calendaring.Layout;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.TimeGrid;

/// <summary>
/// Turns a time grid's columns and minutes into pixels. From the top, the picture has a margin, the
/// all-day strip and the visible hours.
/// </summary>
internal sealed class TimeGridGeometry
{
    private const double LeastLaneHeight = 22;

    /// <summary>What a lane of the strip has beside the height of its titles.</summary>
    private const double LanePadding = 10;

    /// <summary>A card's title, its time and their padding, in pixels.</summary>
    private const int TwoLinesHeight = 38;

    private readonly TimeGridOptions options;
    private readonly int columnCount;
    private readonly Canvas canvas;
    private readonly double hoursTop;

    public TimeGridGeometry(
        TimeGridOptions options,
        VisibleHours hours,
        int columnCount,
        int stripLanes,
        bool isRightToLeft
    )
    {
        this.options = options;
        this.columnCount = columnCount;
        Hours = hours;

        var margins = options.Margins;
        var width = margins.Left + columnCount * options.ColumnWidth + margins.Right;
        canvas = new Canvas(width, IsMirrored: isRightToLeft);
        var laneHeight = Math.Max(LeastLaneHeight, options.Svg.TitleSize + LanePadding);
        hoursTop = margins.Top + stripLanes * laneHeight;
    }

    public VisibleHours Hours { get; }

    /// <summary>Everything, with room for a short card that starts at the very bottom.</summary>
    public PixelBox Picture
    {
        get
        {
            var lowestCardEnd = YOf(Hours.LastMinute + options.MinMinutes);
            return canvas.Whole(height: lowestCardEnd + options.Margins.Bottom);
        }
    }

    /// <summary>The visible hours of all columns.</summary>
    public PixelBox Body => BoxOf(column: 0, columnCount, AllMinutes);

    private Extent AllMinutes => new(Hours.FirstMinute, Hours.LastMinute);

    /// <summary>The visible hours of one column.</summary>
    public PixelBox BoxOfColumn(int column) => BoxOf(column, widthInColumns: 1, AllMinutes);

    /// <summary>
    /// The pixels for a stretch of columns, or fractions of them, and of minutes.
    /// </summary>
    public PixelBox BoxOf(double column, double widthInColumns, Extent minutes, int z = 0)
    {
        var start = options.Margins.Left + column * options.ColumnWidth;
        var width = widthInColumns * options.ColumnWidth;
        var top = YOf(minutes.Start);
        var height = YOf(minutes.End) - top;
        return canvas.Box(start, top, width, height, z);
    }

    public double YOf(int minute) => hoursTop + HeightOf(minute - Hours.FirstMinute);

    public double HeightOf(int minutes) => minutes * options.HourHeight / MinutesPerHour;

    /// <summary>Whether a card of so many minutes is too low for two lines of text.</summary>
    public bool IsShort(int minutes) =>
        minutes * options.HourHeight < TwoLinesHeight * MinutesPerHour;

    /// <summary>
    /// The minutes that a card takes up: cut to the visible hours, then made long enough to read.
    /// </summary>
    public Extent DrawnMinutes(int start, int end)
    {
        var visibleStart = Math.Max(start, Hours.FirstMinute);
        var visibleEnd = Math.Min(end, Hours.LastMinute);
        return new Extent(visibleStart, Math.Max(visibleEnd, visibleStart + options.MinMinutes));
    }
}
