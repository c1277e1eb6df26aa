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

    public static TimeGridView<Job> RoomsThenDays(EventCalendar<Job> jobs) =>
        jobs.TimeGrid(jobs.Today, 2, AllHours with { Columns = TimeGridColumns.BySlotThenDate });

    public static TimeGridView<Job> Nights(EventCalendar<Job> jobs) =>
        jobs.Week(jobs.Today, AllHours with { FirstHour = 8, HoursPastMidnight = 5 });

    public static TimelineView<Job> NightLines(EventCalendar<Job> jobs) =>
        jobs.Timeline(
            jobs.Today,
            2,
            new()
            {
                FirstHour = 8,
                HoursPastMidnight = 5,
                ColumnWidth = 24,
            }
        );

    public static MonthView<Job> ShortMonth(EventCalendar<Job> jobs) =>
        jobs.Month(new() { MaxRows = 1, PrintAll = true });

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
                new EventCategory("A", label: "Cellar") { Group = "Winery" },
                new EventCategory("B", label: "Barn")
            );
}
