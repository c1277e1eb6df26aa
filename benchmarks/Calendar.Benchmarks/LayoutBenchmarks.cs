namespace Calendaring.Benchmarks;

/// <summary>From records to the placed cards of a week, with no markup.</summary>
public class LayoutBenchmarks
{
    private List<Meeting> meetings = [];

    [Params(20_000, 200_000)]
    public int Events { get; set; }

    [GlobalSetup]
    public void Setup() => meetings = Meeting.Spread(Events, firstDay: 15, days: 7);

    [Benchmark]
    public double Week() =>
        meetings
            .ToCalendar()
            .TimeGrid(new LocalDate(2026, 3, 15), 7)
            .Columns.Sum(column => column.Cards.Sum(card => card.Left));
}
