namespace Calendaring.Benchmarks;

[CalendarEvent]
public sealed record Meeting(
    [EventId] int Id,
    [EventStart] DateTime Start,
    [EventEnd] DateTime End,
    [EventTitle] string Text,
    string Room
)
{
    private const int FirstHour = 8;
    private const int QuarterHour = 15;

    /// <summary>Each quarter hour from 8:00 to 20:45.</summary>
    private const int StartsPerDay = 52;

    private const int Rooms = 12;

    /// <summary>Meetings of one to three hours, spread over some days of March 2026.</summary>
    public static List<Meeting> Spread(int count, int firstDay = 1, int days = 31)
    {
        var random = new Random(1);
        var meetings = new List<Meeting>(count);
        for (var id = 0; id < count; id++)
        {
            var day = new DateTime(2026, 3, firstDay + random.Next(days));
            var start = day.AddHours(FirstHour).AddMinutes(QuarterHour * random.Next(StartsPerDay));
            var end = start.AddMinutes(QuarterHour * random.Next(4, 13));
            meetings.Add(new Meeting(id, start, end, $"Meeting {id}", $"Room {id % Rooms}"));
        }
        return meetings;
    }
}
