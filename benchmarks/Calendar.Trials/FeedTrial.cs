using System.Diagnostics;
using System.Text;
using Calendaring.Benchmarks;

namespace Calendaring.Trials;

/// <summary>From the bytes of one large feed to its events, in three libraries.</summary>
internal static class FeedTrial
{
    private const int Events = 20_000;
    private const int WarmRuns = 5;
    private const int Runs = 9;

    public static void Run()
    {
        var file = LargeFeed.Of(Events);
        Measure("Ours", () => IcsFeed.Read(new MemoryStream(file)).Events.Count);
        Measure("Ical.Net", () =>
            Ical.Net.Calendar.Load(Encoding.UTF8.GetString(file))!.Events.Count
        );

        var path = Path.GetTempFileName();
        File.WriteAllBytes(path, file);
        var script = Path.Combine(Root, "benchmarks/Calendar.Trials/read-feed.js");
        using (var node = Process.Start("node", [script, path]))
            node.WaitForExit();
        File.Delete(path);
    }

    private static void Measure(string name, Func<int> read)
    {
        var before = GC.GetTotalAllocatedBytes(precise: true);
        if (read() != Events)
            throw new InvalidOperationException($"{name} did not find every event.");
        var megabytes = (GC.GetTotalAllocatedBytes(precise: true) - before) / 1e6;

        var times = Enumerable
            .Range(0, WarmRuns + Runs)
            .Select(_ => Milliseconds(() => read()))
            .ToList();
        Console.WriteLine($"{name}: {Median(times[WarmRuns..]):F0} ms, {megabytes:F0} MB");
    }
}
