namespace Calendaring.Tests;

/// <summary>The calendar and the views of <see cref="BoardTest"/>, for both hosts.</summary>
public static class Board
{
    private static readonly TimeGridOptions AllHours = new() { HourHeight = 60 };

    private static readonly TimeGridOptions Office = AllHours with
    {
        FirstHour = 8,
        LastHour = 18,
        HiddenDays = [DayOfWeek.Saturday, DayOfWeek.Sunday],
    };

    private static readonly TimeGridOptions ByRoom = AllHours with
    {
        Columns = TimeGridColumns.BySlot,
    };

    private static readonly TimelineOptions Shifts = new()
    {
        FirstHour = 8,
        LastHour = 18,
        ColumnWidth = 48,
    };

    private static readonly TimelineOptions ByDay = new() { Scale = TimelineScale.Days };

    public static TimeGridView<Job> Week(EventCalendar<Job> jobs) =>
        jobs.Week(jobs.Today, AllHours);

    public static TimeGridView<Job> OfficeWeek(EventCalendar<Job> jobs) =>
        jobs.Week(jobs.Today, Office);

    public static TimeGridView<Job> Rooms(EventCalendar<Job> jobs) =>
        jobs.TimeGrid(jobs.Today, 2, ByRoom);

    public static MonthsView<Job> Months(EventCalendar<Job> jobs) => jobs.Months(2026, 6, count: 2);

    public static TimelineView<Job> ShiftLines(EventCalendar<Job> jobs) =>
        jobs.Timeline(jobs.Today, 2, Shifts);

    public static TimelineView<Job> Plan(EventCalendar<Job> jobs) =>
        jobs.Timeline(jobs.Today, 7, ByDay);

    public static EventCalendar<Job> CalendarOf(
        IEnumerable<Job> jobs,
        string culture = null,
        string today = null
    ) =>
        jobs.ToCalendar()
            .InZone("Europe/Berlin")
            .InCulture(culture ?? "en-GB")
            .WeekStartsOn(DayOfWeek.Monday)
            .WithClock(ClockAt($"{today ?? "06-09"} 08:00"))
            .WithSlots(
                new EventCategory("A", label: "Cellar"),
                new EventCategory("B", label: "Barn")
            );
}
