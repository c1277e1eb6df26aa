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
    /// <summary>Meetings of one to three hours, spread over some days of March 2026.</summary>
    public static List<Meeting> Spread(int count, int firstDay = 1, int days = 31)
    {
        var random = new Random(1);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(id =>
                {
                    var start = new DateTime(
                        2026,
                        3,
                        firstDay + random.Next(days),
                        8,
                        0,
                        0
                    ).AddMinutes(15 * random.Next(52));
                    return new Meeting(
                        id,
                        start,
                        start.AddMinutes(15 * random.Next(4, 13)),
                        $"Meeting {id}",
                        $"Room {id % 12}"
                    );
                }),
        ];
    }
}
