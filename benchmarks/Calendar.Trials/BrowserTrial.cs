using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.Playwright;

namespace Calendaring.Trials;

/// <summary>
/// From a click on "next" to the frame after a week's 2,000 events are drawn. Both calendars get
/// them from one local server.
/// </summary>
internal static class BrowserTrial
{
    private const int Weeks = 8,
        PerWeek = 2_000;

    private const string TheirPage = """
        <!doctype html><div id="calendar"></div><script src="/fullcalendar.js"></script>
        <script>new FullCalendar.Calendar(calendar, { initialView: "timeGridWeek", initialDate: "2026-03-01", events: "/events", height: 800 }).render()</script>
        """;

    private const string Click = """
        async ([button, event, title]) => {
          const frame = () => new Promise(requestAnimationFrame);
          const started = performance.now();
          document.querySelector(button).click();
          const drawn = () => [...document.querySelectorAll(event)].filter(element => element.textContent.includes(title));
          while (drawn().length < 2000) await frame();
          await frame();
          await new Promise(resolve => setTimeout(resolve));
          return performance.now() - started;
        }
        """;

    private static readonly DateTime FirstDay = new(2026, 3, 1);

    public static async Task RunAsync()
    {
        var script = Path.Combine(Root, "node_modules/fullcalendar/index.global.min.js");
        if (!File.Exists(script))
            throw new InvalidOperationException("FullCalendar is missing. Run 'npm ci' first.");
        await using var server = Serve(script);
        await server.StartAsync();

        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Environment.GetEnvironmentVariable("CALENDAR_BROWSER") }
        );
        Console.WriteLine($"Chromium {browser.Version}");
        foreach (
            var (name, path, button, card) in new[]
            {
                ("Ours", "/ours?date=2026-03-01", ".clndr-next-button", ".cal-card"),
                ("FullCalendar", "/theirs", ".fc-next-button", ".fc-timegrid-event"),
            }
        )
        {
            var page = await browser.NewPageAsync(
                new()
                {
                    ViewportSize = new() { Width = 1280, Height = 900 },
                }
            );
            await page.GotoAsync(server.Urls.Single() + path);
            await page.WaitForSelectorAsync(
                card,
                new() { State = WaitForSelectorState.Attached, Timeout = 120_000 }
            );
            var times = new List<double>();
            for (var week = 1; week < Weeks; week++)
                times.Add(
                    await page.EvaluateAsync<double>(Click, new[] { button, card, $"Week {week}," })
                );
            Console.WriteLine($"{name}: {Median(times):F0} ms");
            await page.CloseAsync();
        }
    }

    private static WebApplication Serve(string theirScript)
    {
        var random = new Random(1);
        var all = Enumerable
            .Range(0, Weeks * PerWeek)
            .Select(id =>
            {
                var start = FirstDay
                    .AddDays(id / PerWeek * 7 + random.Next(7))
                    .AddMinutes(480 + 15 * random.Next(52));
                return new Talk(
                    id,
                    $"Week {id / PerWeek}, talk {id}",
                    start,
                    start.AddMinutes(15 * random.Next(4, 13))
                );
            })
            .ToArray();

        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        app.MapCalendar(
            "/ours",
            new CalendarSetup<Talk>
            {
                Source = request =>
                    Task.FromResult(
                        all.Where(talk =>
                            talk.Start >= request.First.ToDateTimeUnspecified()
                            && talk.Start.Date <= request.Last.ToDateTimeUnspecified()
                        )
                    ),
                Calendar = (talks, _) => talks.ToCalendar(),
                Views = { { "week", talks => talks.Week(talks.Today) } },
            }
        );
        app.MapGet("/theirs", () => Results.Content(TheirPage, "text/html"));
        app.MapGet("/fullcalendar.js", () => Results.File(theirScript, "text/javascript"));
        app.MapGet("/events", (DateTimeOffset start, DateTimeOffset end) =>
            all.Where(talk => talk.Start >= start.DateTime && talk.Start < end.DateTime)
        );
        return app;
    }

    [CalendarEvent]
    internal sealed record Talk(
        [EventId] int Id,
        [EventTitle] string Title,
        [EventStart] DateTime Start,
        [EventEnd] DateTime End
    );
}
