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
    private const int Weeks = 8;
    private const int PerWeek = 2_000;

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
        var root = server.Urls.Single();
        Contender[] contenders =
        [
            new("Ours", root + "/ours?date=2026-03-01", ".clndr-next-button", ".cal-card"),
            new("FullCalendar", root + "/theirs", ".fc-next-button", ".fc-timegrid-event"),
        ];
        foreach (var contender in contenders)
            await MeasureAsync(browser, contender);
    }

    private static async Task MeasureAsync(IBrowser browser, Contender contender)
    {
        var viewport = new ViewportSize { Width = 1280, Height = 900 };
        var page = await browser.NewPageAsync(new() { ViewportSize = viewport });
        await page.GotoAsync(contender.Url);
        await page.WaitForSelectorAsync(
            contender.Card,
            new() { State = WaitForSelectorState.Attached, Timeout = 120_000 }
        );

        var times = new List<double>();
        for (var week = 1; week < Weeks; week++)
        {
            string[] arguments = [contender.NextButton, contender.Card, $"Week {week},"];
            times.Add(await page.EvaluateAsync<double>(Click, arguments));
        }
        Console.WriteLine($"{contender.Name}: {Median(times):F0} ms");
        await page.CloseAsync();
    }

    /// <summary>A talk of one to three hours, on a quarter hour from 8:00 to 20:45.</summary>
    private static Talk RandomTalk(int id, Random random)
    {
        var week = id / PerWeek;
        var day = FirstDay.AddDays(week * 7 + random.Next(7));
        var start = day.AddHours(8).AddMinutes(15 * random.Next(52));
        var end = start.AddMinutes(15 * random.Next(4, 13));
        return new Talk(id, $"Week {week}, talk {id}", start, end);
    }

    private static WebApplication Serve(string theirScript)
    {
        var random = new Random(1);
        var all = Enumerable
            .Range(0, Weeks * PerWeek)
            .Select(id => RandomTalk(id, random))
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

    /// <summary>A calendar's page, with the selectors of its button and its events.</summary>
    private sealed record Contender(string Name, string Url, string NextButton, string Card);

    [CalendarEvent]
    internal sealed record Talk(
        [EventId] int Id,
        [EventTitle] string Title,
        [EventStart] DateTime Start,
        [EventEnd] DateTime End
    );
}
