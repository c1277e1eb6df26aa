namespace Calendaring.Tests.Examples.Availability;

[CalendarEvent]
public sealed record Visit(
    [EventId] int Id,
    [EventStart] DateTime Start,
    [EventEnd] DateTime End,
    [EventSlot] string Room
);

[CalendarEvent]
public sealed record Holiday([EventTitle] string Name, [EventStart] DateOnly Day);

public sealed record OpeningRow(DayOfWeek Day, TimeOnly Opens, TimeOnly Closes);

public static class Surgery
{
    public static object[] Ask(
        Visit[] visits,
        Holiday[] holidays,
        Visit wanted,
        DateOnly first,
        DateOnly last
    )
    {
        #region Ask
        var calendar = visits
            .ToCalendar()
            .InZone("Europe/London")
            .WithHours("Mo-Fr 08:00-12:00,13:00-18:00; Sa 09:00-13:00")
            .WithClosures(holidays.ToCalendar())
            .WithCapacity(6, slot: "Gym")
            .WithGap(10);

        var free = calendar.FreeTimes(first, last, minutes: 30);
        var next = calendar.NextFreeTime(minutes: 30, withinDays: 90);
        var conflicts = calendar.ConflictsOf(wanted, first, last);
        #endregion
        return [free, next!, conflicts];
    }

    public static object?[] Offer(EventCalendar<Visit> calendar, DateOnly? date, string time)
    {
        #region Booking
        var options = new BookingOptions
        {
            Times = new() { StepMinutes = 30, NoticeMinutes = 120 },
            Zone = "America/New_York",
        };
        var page = calendar.Booking(minutes: 30, date, options).ToHtmlPage();

        // When the visitor has pressed a time:
        var chosen = calendar.FindFreeTime(time, minutes: 30, options.Times);
        #endregion
        return [page, chosen];
    }

    public static OpeningHours FromTable(OpeningRow[] rows)
    {
        #region Table
        var hours = OpeningHours.Weekly(rows.Select(row => (row.Day, row.Opens, row.Closes)));
        #endregion
        return hours;
    }
}
