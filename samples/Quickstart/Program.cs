using Calendaring;

Booking[] bookings =
[
    new("Okafor family", new(2026, 6, 2), new(2026, 6, 9), Room.Garden, State.Paid),
    new("Lindqvist", new(2026, 6, 5), new(2026, 6, 7), Room.Loft, State.Paid),
    new("Cycling club", new(2026, 6, 11), new(2026, 6, 14), Room.Barn, State.Confirmed),
    new("Moreau", new(2026, 6, 12), new(2026, 6, 18), Room.Loft, State.Confirmed),
    new("Wedding party", new(2026, 6, 19), new(2026, 6, 22), Room.Barn, State.Paid),
    new("Tanaka", new(2026, 6, 24), new(2026, 7, 1), Room.Garden, State.Enquiry),
];

var june = bookings.ToCalendar().InCulture("en-GB").Month(2026, 6);
File.WriteAllText("calendar.html", june.ToHtmlPage());
Console.WriteLine("Wrote calendar.html");

[CalendarEvent]
sealed record Booking(
    [EventTitle] string Guest,
    [EventStart] DateOnly Arrives,
    [EventEnd] DateOnly Leaves,
    [EventType] Room Room,
    [EventStatus] State State
);

enum Room
{
    Loft,
    Garden,
    Barn,
}

enum State
{
    Confirmed,
    Paid,
    Enquiry,
}
