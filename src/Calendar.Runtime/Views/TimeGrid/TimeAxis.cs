using Calendaring.Settings;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.TimeGrid;

/// <summary>Chooses the hours that run down a time grid, and marks them.</summary>
internal static class TimeAxis
{
    public static VisibleHours HoursOf(TimeGridOptions options) =>
        VisibleHours.Between(options.FirstHour, options.LastHour, options.HoursPastMidnight);

    /// <summary>
    /// The hours of the options, narrowed to those with cards if they ask for that.
    /// </summary>
    public static VisibleHours ChooseHours<T>(TimeGridOptions options, ColumnEvents<T>[] columns)
    {
        var hours = HoursOf(options);
        return options.FitHours ? Fit(hours, columns, options.MinMinutes) : hours;
    }

    /// <summary>A line for each hour, from which that hour's minor lines are counted.</summary>
    public static IEnumerable<AxisMark> Marks(
        TimeGridGeometry geometry,
        int minorLineMinutes,
        CultureFormats formats
    )
    {
        var hours = geometry.Hours;
        for (var hour = hours.FirstMinute; hour < hours.LastMinute; hour += MinutesPerHour)
        {
            for (var minute = hour; minute < hour + MinutesPerHour; minute += minorLineMinutes)
            {
                var label = minute == hour ? formats.TimeOfDay(minute % MinutesPerDay) : null;
                yield return new AxisMark(minute, label, PixelBox.Round(geometry.YOf(minute)));
            }
        }
    }

    private static VisibleHours Fit<T>(
        VisibleHours hours,
        ColumnEvents<T>[] columns,
        int minMinutes
    )
    {
        var earliest = int.MaxValue;
        var latest = int.MinValue;
        foreach (var column in columns)
        {
            foreach (var piece in column.Pieces)
            {
                if (!piece.Touches(hours))
                    continue;

                var drawnEnd = Math.Max(piece.End, piece.Start + minMinutes);
                earliest = Math.Min(earliest, piece.Start);
                latest = Math.Max(latest, drawnEnd);
            }
        }

        var hasCards = earliest <= latest;
        if (!hasCards)
            return hours;

        return new VisibleHours(
            Math.Max(hours.FirstMinute, DayMinutes.RoundDownToHour(earliest)),
            Math.Min(hours.LastMinute, DayMinutes.RoundUpToHour(latest))
        );
    }
}
