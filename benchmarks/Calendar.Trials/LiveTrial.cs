using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace Calendaring.Trials;

/// <summary>
/// How long 1,000 listeners take to hear of a change, and then to have the week's new markup. With
/// PostgreSQL, the change is announced on another instance.
/// </summary>
internal static class LiveTrial
{
    private const int Listeners = 1_000;
    private const int Rounds = 9;
    private const int EventsInWeek = 50;

    /// <summary>Longer than the gap within which changes share one event.</summary>
    private static readonly TimeSpan Rest = TimeSpan.FromSeconds(1);

    public static async Task RunAsync(string? postgres)
    {
        await using var serving = await StartAsync(postgres);
        await using var other = await StartAsync(postgres);
        var announcing = postgres is null ? serving : other;
        using var client = new HttpClient { BaseAddress = new(serving.Urls.Single()) };

        // The first listener starts the backplane, which counts as a change.
        (await ListenAsync(client)).Dispose();
        await Task.Delay(Rest);

        var memory = GC.GetTotalMemory(forceFullCollection: true);
        var streams = new List<StreamReader>();
        while (streams.Count < Listeners)
            streams.Add(await ListenAsync(client));
        var bytes = (GC.GetTotalMemory(forceFullCollection: true) - memory) / Listeners;
        Console.WriteLine($"{bytes / 1000} kB for each listener, with its client's side");

        Console.WriteLine($"All have heard in {await TimeAsync(ReadEventAsync):F0} ms");
        Console.WriteLine($"All have the new week in {await TimeAsync(RedrawAsync):F0} ms");
        streams.ForEach(stream => stream.Dispose());

        async Task RedrawAsync(StreamReader stream)
        {
            await ReadEventAsync(stream);
            await client.GetByteArrayAsync("/calendar/fragment?view=week");
        }

        async Task<double> TimeAsync(Func<StreamReader, Task> follow)
        {
            var times = new List<double>();
            while (times.Count < Rounds)
            {
                await Task.Delay(Rest);
                var clock = Stopwatch.StartNew();
                await announcing.Services.AnnounceCalendarChangeAsync<Slot>();
                await Task.WhenAll(streams.Select(follow));
                times.Add(clock.Elapsed.TotalMilliseconds);
            }
            return Median(times);
        }
    }

    private static async Task<StreamReader> ListenAsync(HttpClient client)
    {
        var stream = new StreamReader(await client.GetStreamAsync("/calendar/live"));
        await ReadEventAsync(stream);
        return stream;
    }

    /// <summary>An event is a line of data and an empty one.</summary>
    private static async Task ReadEventAsync(StreamReader stream)
    {
        await stream.ReadLineAsync();
        await stream.ReadLineAsync();
    }

    private static async Task<WebApplication> StartAsync(string? postgres)
    {
        var builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        if (postgres is not null)
            builder.Services.AddCalendarPostgreSqlBackplane($"{postgres};Database=postgres");

        var app = builder.Build();
        app.MapCalendar(
            "/calendar",
            new CalendarSetup<Slot>
            {
                Source = request => Task.FromResult(SlotsFrom(request.First.ToDateOnly())),
                Calendar = (slots, _) => slots.ToCalendar().InZone("UTC"),
                Live = true,
            }
        );
        await app.StartAsync();
        return app;
    }

    private static IEnumerable<Slot> SlotsFrom(DateOnly first) =>
        from id in Enumerable.Range(0, EventsInWeek)
        let start = first.ToDateTime(TimeOnly.MinValue).AddHours(3 * id)
        select new Slot(id, $"Visit {id}", start, start.AddHours(1));

    [CalendarEvent]
    internal sealed record Slot(
        [EventId] int Id,
        [EventTitle] string Title,
        [EventStart] DateTime Start,
        [EventEnd] DateTime End
    );
}
