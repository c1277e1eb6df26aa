namespace Calendaring.Benchmarks;

/// <summary>
/// A month of 2,000 events, from a calendar that has indexed them and perhaps many earlier ones.
/// </summary>
public class KeptCalendarBenchmarks
{
    /// <summary>Enough to keep the earlier copies of March out of its grid.</summary>
    private const int DaysBetweenCopies = 40;

    private EventCalendar<Meeting> calendar = Meeting.Spread(0).ToCalendar();

    [Params(2_000, 1_000_000)]
    public int Events { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var march = Meeting.Spread(2_000);
        calendar = Enumerable
            .Range(0, Events / march.Count)
            .SelectMany(copy => march.Select(meeting => Earlier(meeting, copy * DaysBetweenCopies)))
            .ToCalendar();
    }

    [Benchmark]
    public int Month() => calendar.Month(2026, 3).Days.Sum(day => day.Events.Count);

    private static Meeting Earlier(Meeting meeting, int days) =>
        meeting with
        {
            Start = meeting.Start.AddDays(-days),
            End = meeting.End.AddDays(-days),
        };
}
