using static NodaTime.NodaConstants;

namespace Calendaring.Views.TimeGrid;

/// <summary>Sizes a picture's columns and hours so that the whole has the size that was asked for.</summary>
internal static class PictureFit
{
    /// <summary>A picture that leaves less for a column or an hour grows.</summary>
    private const double LeastSize = 1;

    // The foot, as timegrid-svg.sbnhtml draws it: rows of the legend's keys, then a row for a note.
    private const double KeyWidth = 130;
    private const double FootRowHeight = 22;
    private const double FootMargin = 8;

    /// <summary>The view's options, with the sizes that its geometry is to go by.</summary>
    public static TimeGridOptions Of<T>(TimeGridView<T> view, VisibleHours hours, int columnCount)
    {
        var options = view.Options;
        var margins = options.Margins;
        if (options.Svg.Width is { } width && columnCount > 0)
        {
            var columnWidth = (width - margins.Left - margins.Right) / columnCount;
            options = options with { ColumnWidth = Math.Max(LeastSize, columnWidth) };
        }

        if (options.Svg.Height is not { } height)
            return options;

        var unfitted = new TimeGridGeometry(
            options,
            hours,
            columnCount,
            view.StripLanes,
            isRightToLeft: false
        );
        var around = unfitted.Body.Y + margins.Bottom + FootHeight(view, unfitted.Picture.Width);
        var drawnHours =
            (hours.LastMinute - hours.FirstMinute + options.MinMinutes) / (double)MinutesPerHour;
        return options with { HourHeight = Math.Max(LeastSize, (height - around) / drawnHours) };
    }

    private static double FootHeight<T>(TimeGridView<T> view, double width)
    {
        var keys = view.Legend.Types.Count + view.Legend.Statuses.Count;
        var keysPerRow = Math.Max(1, Math.Floor((width - 2 * FootMargin) / KeyWidth));
        var noteRows = view.OnHiddenDays.Count > 0 ? 1 : 0;
        return (Math.Ceiling(keys / keysPerRow) + noteRows) * FootRowHeight + FootMargin;
    }
}
