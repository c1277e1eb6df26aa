using Calendaring.Events;
using Calendaring.Events.Index;
using Calendaring.Time;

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
        var byDay = Events.ByDay(shown);
        Days = new CalendarDay<T>[cells.Count];
        for (var day = cells.First; day <= cells.Last; day++)
            Days[day - cells.First] = new(
                view,
                options,
                day,
                !shown.Contains(day),
                Events,
                shown.Contains(day) ? byDay[day - shown.First] : []
            );
        Weeks =
        [
            .. Days.Chunk(7)
                .Select(days => new CalendarWeek<T>(days, Events, shown, options.MaxRows)),
        ];

        var weekdays = Enumerable
            .Range(cells.First, Math.Min(7, cells.Count))
            .Select(Epoch.WeekdayOf);
        DaysOfTheWeek =
        [
            .. weekdays.Select(day =>
                options.DaysOfTheWeek?[(int)day] ?? view.Settings.Formats.ShortWeekday(day)
            ),
        ];
    }

    public DayRange Shown { get; }

    public Window<T> Events { get; }

    public CalendarDay<T>[] Days { get; }

    public CalendarWeek<T>[] Weeks { get; }

    public string[] DaysOfTheWeek { get; }
}
