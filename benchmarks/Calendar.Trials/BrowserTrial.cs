using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Calendaring.Trials;

/// <summary>A mapped calendar beside FullCalendar. Both get their talks from one local server.</summary>
internal static class BrowserTrial
{
    private const string TheirPage = """
        <!doctype html><div id="calendar"></div><script src="/fullcalendar.js"></script>
        <script>new FullCalendar.Calendar(calendar, { initialView: "timeGridWeek", initialDate: "2026-03-01", events: "/events", height: 800 }).render()</script>
        """;

    public static async Task RunAsync()
    {
        var script = Path.Combine(Root, "node_modules/fullcalendar/index.global.min.js");
        if (!File.Exists(script))
            throw new InvalidOperationException("FullCalendar is missing. Run 'npm ci' first.");
        await using var server = Serve(script);
        await server.StartAsync();

        await Contender.CompareAsync(
            server.Urls.Single(),
            new("Ours", "/ours?date=2026-03-01", "[data-live]", ".clndr-next-button", ".cal-card"),
            new(
                "FullCalendar",
                "/theirs",
                ".fc-timegrid-event",
                ".fc-next-button",
                ".fc-timegrid-event"
            )
        );
    }

    private static WebApplication Serve(string theirScript)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        app.MapCalendar(
            "/ours",
            new CalendarSetup<Talk>
            {
                Source = request => Talk.LoadAsync(request.First, request.Last),
                Calendar = (talks, _) => talks.ToCalendar(),
                Views = { { "week", talks => talks.Week(talks.Today) } },
            }
        );
        app.MapGet("/theirs", () => Results.Content(TheirPage, "text/html"));
        app.MapGet("/fullcalendar.js", () => Results.File(theirScript, "text/javascript"));
        app.MapGet("/events", (DateTimeOffset start, DateTimeOffset end) =>
            Talk.Between(start.DateTime, end.DateTime)
        );
        return app;
    }
}
