namespace Calendaring.Tests;

[CalendarEvent]
public sealed record Stay(
    [EventTitle] string Name,
    [EventStart] LocalDate? First,
    [EventEnd] LocalDate? Last = null
);

[CalendarEvent]
public sealed record Meeting(
    [EventTitle] string Name,
    [EventStart] LocalDateTime Start,
    [EventEnd] LocalDateTime? End = null,
    [EventQuantity(Unit = "t")] double? Tons = null,
    [EventSlot] string Room = null,
    [EventZone] string Zone = null
);

[CalendarEvent]
public sealed record Moment(
    [EventStart] Instant Start,
    [EventEnd] Instant? End = null,
    [EventQuantity] int? Amount = null
);

internal static class Records
{
    public static EventCalendar<Stay> Of(params Stay[] stays) =>
        stays.ToCalendar().WeekStartsOn(DayOfWeek.Monday);

    public static EventCalendar<Meeting> Of(params Meeting[] meetings) =>
        meetings.ToCalendar().WeekStartsOn(DayOfWeek.Monday);

    public static EventCalendar<Moment> Of(params Moment[] moments) =>
        moments.ToCalendar().WeekStartsOn(DayOfWeek.Monday);

    public static EventCalendar<Stay> None => Array.Empty<Stay>().ToCalendar();

    public static IReadOnlyList<Occurrence<T>> All<T>(this EventCalendar<T> calendar) =>
        calendar.Between(LocalDate.MinIsoValue, LocalDate.MaxIsoValue);

    public static string Span<T>(this EventCalendar<T> calendar) =>
        Join(calendar.All().Select(e => $"{e.IsoStart}/{e.IsoEnd}"));

    public static CalendarDay<T> On<T>(this MonthView<T> view, LocalDate date) =>
        view.Days.Single(day => day.Date == date);

    /// <summary>Whether a time touches some days, the plain way. Its end is exclusive.</summary>
    public static bool Touches(
        Instant start,
        Instant end,
        DateTimeZone zone,
        LocalDate first,
        LocalDate last
    )
    {
        var lastMoment = Instant.Max(start, end - Duration.Epsilon);
        return start.InZone(zone).Date <= last && lastMoment.InZone(zone).Date >= first;
    }
}
