using Calendaring;
using Microsoft.AspNetCore.Builder;

// A feed of our own, read back and served, touches the two other packages and the script inside
// one.
Shift[] shifts = [new("Night shift", new(2026, 3, 2))];
var feed = IcsFeed.Read(
    new MemoryStream(System.Text.Encoding.UTF8.GetBytes(shifts.ToCalendar().ToIcs()))
);

await using var app = WebApplication.Create([
    "--urls",
    "http://127.0.0.1:0",
    "--Logging:LogLevel:Default",
    "Warning",
]);
app.MapCalendar(
    "/shifts",
    new CalendarSetup<IcsEvent>
    {
        Source = _ => Task.FromResult<IEnumerable<IcsEvent>>(feed.Events),
        Calendar = (events, _) => events.ToCalendar(),
    }
);
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.Single()) };
var page = await client.GetStringAsync("/shifts?date=2026-03-02");
var script = await client.GetStringAsync(page.Split("src=\"")[1].Split('"')[0]);
return page.Contains("Night shift") && script.Contains("calendar-view") ? 0 : 1;

[CalendarEvent]
sealed record Shift([EventTitle] string Name, [EventStart] DateOnly Day);
