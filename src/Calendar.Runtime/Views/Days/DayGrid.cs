using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Settings;
using Calendaring.Time;
using static NodaTime.NodaConstants;

namespace Calendaring.Views.Days;

/// <summary>
/// Days in rows of seven, with their events: what a month and a run of days have in common.
/// </summary>
internal sealed class DayGrid<T>
{
    /// <param name="records">The events' source.</param>
    /// <param name="view">The view that the grid is for.</param>
    /// <param name="cells">The days that get a cell.</param>
    /// <param name="shown">Those of them that are not empty.</param>
    /// <param name="options">The view's options.</param>
    public DayGrid(
        RecordSet<T> records,
        CalendarView view,
        DayRange cells,
        DayRange shown,
        DayGridOptions options
    )
    {
        Shown = shown;
        Events = records.TouchingByDay(shown);
        Days = MakeDays(view, cells, options);
        Weeks = MakeWeeks(options.MaxRows, view.Settings.DecidingWeekday);
        DaysOfTheWeek = ColumnLabels(cells, options, view.Settings.Formats);
    }

    /// <summary>The days that are not empty.</summary>
    public DayRange Shown { get; }

    /// <summary>What touches the days that are shown.</summary>
    public Window<T> Events { get; }

    public CalendarDay<T>[] Days { get; }

    public CalendarWeek<T>[] Weeks { get; }

    public string[] DaysOfTheWeek { get; }

    private static string[] ColumnLabels(
        DayRange cells,
        DayGridOptions options,
        CultureFormats formats
    )
    {
        var labels = new string[Math.Min(DaysPerWeek, cells.Count)];
        for (var column = 0; column < labels.Length; column++)
        {
            var weekday = Epoch.WeekdayOf(cells.First + column);
            labels[column] = options.DaysOfTheWeek?[(int)weekday] ?? formats.ShortWeekday(weekday);
        }
        return labels;
    }

    private CalendarDay<T>[] MakeDays(CalendarView view, DayRange cells, DayGridOptions options)
    {
        var placesByDay = Events.ByDay(Shown);
        var days = new CalendarDay<T>[cells.Count];
        for (var i = 0; i < days.Length; i++)
        {
            var day = cells.First + i;
            var isEmpty = !Shown.Contains(day);
            var places = isEmpty ? [] : placesByDay[day - Shown.First];
            days[i] = new CalendarDay<T>(view, options, day, isEmpty, Events, places);
        }
        return days;
    }

    private CalendarWeek<T>[] MakeWeeks(int? maxRows, DayOfWeek decidingWeekday)
    {
        var rows = Days.Chunk(DaysPerWeek);
        return
        [
            .. rows.Select(row => new CalendarWeek<T>(
                row,
                Events,
                Shown,
                maxRows,
                decidingWeekday
            )),
        ];
    }
}
