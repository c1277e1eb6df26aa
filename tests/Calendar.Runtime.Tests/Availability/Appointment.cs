namespace Calendaring.Tests;

[CalendarEvent]
public sealed record Appointment(
    [EventId] int Id,
    [EventStart] Instant Start,
    [EventEnd] Instant End,
    [EventSlot] string Room = null,
    [EventBusy] bool? Busy = null,
    [EventRepeat] string Rule = null
)
{
    /// <summary>Times are in UTC, as in "06-09 10:00".</summary>
    public static Appointment At(int id, string start, int minutes, string room = null) =>
        new(id, Utc(start), Utc(start) + Duration.FromMinutes(minutes), room);

    /// <summary>It is the first moment of 2026.</summary>
    public static EventCalendar<Appointment> Diary(params Appointment[] appointments) =>
        appointments.ToCalendar().WithClock(ClockAt("01-01 00:00"));
}
