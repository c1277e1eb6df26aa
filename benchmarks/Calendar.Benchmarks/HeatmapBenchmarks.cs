namespace Calendaring.Benchmarks;

/// <summary>A million records over ten years, in no order.</summary>
public class HeatmapBenchmarks
{
    private const int SecondsInTenYears = 315_000_000;

    private static readonly HeatmapOptions Years = new() { Mode = HeatmapMode.Years };

    private Reading[] readings = [];
    private EventCalendar<Reading> kept = null!;

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        var origin = Instant.FromUtc(2016, 1, 2, 0, 0);
        readings = new Reading[1_000_000];
        for (var i = 0; i < readings.Length; i++)
        {
            var at = origin + Duration.FromSeconds(random.Next(SecondsInTenYears));
            readings[i] = new Reading(at, Amount: random.Next(100));
        }
        kept = readings.ToCalendar().InZone("Europe/Berlin");
    }

    [Benchmark]
    public string FromRecords() =>
        readings.ToCalendar().InZone("Europe/Berlin").Heatmap(Years).ToSvg();

    [Benchmark]
    public object FromKeptCalendar() => kept.Heatmap(Years);

    [CalendarEvent]
    internal sealed record Reading([EventStart] Instant At, [EventQuantity] int Amount);
}
