using System.Diagnostics;
using Calendaring.Tests;
using Microsoft.Data.Sqlite;

namespace Calendaring.Trials;

/// <summary>
/// Requests a second from the Harvest sample, with a million rows in SQLite: 100 a day, for the
/// 10,000 days up to next month.
/// </summary>
internal static class SampleTrial
{
    private const int Clients = 4;
    private const int Seconds = 10;

    /// <summary>How far back a request goes, which keeps it among the filled days.</summary>
    private const int DaysBack = 9_900;

    private const string Fill = """
        WITH RECURSIVE numbers(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM numbers WHERE i < 999999),
        starts AS (SELECT i, datetime('now', 'start of day', (30 - i / 100) || ' days', (360 + i % 100 / 2 * 15) || ' minutes') AS start FROM numbers)
        INSERT INTO Loads (Block, Start, "End", AllDay, Status, Grape, Press, Tons, Skipped, Version)
        SELECT 'Block ' || (i % 97), start, datetime(start, '+1 hour'), 0, i % 3, i % 7 % 3, 'Press ' || (1 + i % 3), 1 + i % 9, '[]', 0 FROM starts
        """;

    public static async Task RunAsync()
    {
        var file = SampleProcess.NewFile();
        using (var sample = await SampleProcess.Start("Harvest", ["--Database", file]))
        {
            await using (var database = new SqliteConnection($"Data Source={file};Pooling=false"))
            {
                await database.OpenAsync();
                await using var command = new SqliteCommand(Fill, database);
                await command.ExecuteNonQueryAsync();
            }

            using var client = new HttpClient { BaseAddress = new(sample.Url) };

            // A first round warms the server up.
            await RateAsync(client, "week");
            foreach (var view in new[] { "day", "week", "month" })
                Console.WriteLine($"{view}: {await RateAsync(client, view):F0} requests a second");
        }
        Directory.Delete(Path.GetDirectoryName(file)!, recursive: true);
    }

    /// <summary>Four clients ask for ten seconds, each time for a date at random.</summary>
    private static async Task<double> RateAsync(HttpClient client, string view)
    {
        var clock = Stopwatch.StartNew();
        var clients = Enumerable.Range(0, Clients).Select(AskAsync);
        var counts = await Task.WhenAll(clients);
        return counts.Sum() / clock.Elapsed.TotalSeconds;

        async Task<int> AskAsync(int seed)
        {
            var random = new Random(seed);
            var count = 0;
            while (clock.Elapsed.TotalSeconds < Seconds)
            {
                var date = DateOnly.FromDateTime(DateTime.Today).AddDays(-random.Next(DaysBack));
                await client.GetByteArrayAsync($"/loads/fragment?view={view}&date={date:O}");
                count++;
            }
            return count;
        }
    }
}
