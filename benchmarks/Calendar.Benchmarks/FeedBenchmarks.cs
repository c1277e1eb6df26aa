namespace Calendaring.Benchmarks;

/// <summary>A large feed, from bytes to a month's occurrences, and back to text.</summary>
public class FeedBenchmarks
{
    private byte[] file = [];
    private IcsFeed? feed;

    [Params(5_000, 50_000)]
    public int Events { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        file = LargeFeed.Of(Events);
        feed = IcsFeed.Read(new MemoryStream(file));
    }

    [Benchmark]
    public int Read() =>
        IcsFeed
            .Read(new MemoryStream(file))
            .ToCalendar()
            .Between(new LocalDate(2026, 6, 1), new LocalDate(2026, 6, 30))
            .Count;

    [Benchmark]
    public string? Write() => feed?.ToCalendar().ToIcs();
}
