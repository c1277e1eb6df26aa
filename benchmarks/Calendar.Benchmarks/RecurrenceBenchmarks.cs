using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;

namespace Calendaring.Benchmarks;

/// <summary>
/// One month of 1,000 mixed series that start in January 2026. Ours includes parsing the rules;
/// Ical.Net's does not.
/// </summary>
public class RecurrenceBenchmarks
{
    private const string Zone = "Europe/Berlin";

    private static readonly string[] Rules =
    [
        "FREQ=DAILY",
        "FREQ=DAILY;INTERVAL=3",
        "FREQ=WEEKLY;BYDAY=MO,WE,FR",
        "FREQ=WEEKLY;INTERVAL=2;BYDAY=TU",
        "FREQ=MONTHLY;BYMONTHDAY=15",
        "FREQ=MONTHLY;BYDAY=3TH",
        "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1",
        "FREQ=YEARLY;BYMONTH=1;BYDAY=-1SU",
        "FREQ=WEEKLY;BYDAY=SA,SU;COUNT=5000",
        "FREQ=DAILY;UNTIL=20700101T000000Z",
    ];

    private readonly Ical.Net.Calendar theirs = new();
    private Series[] series = [];

    [GlobalSetup]
    public void Setup()
    {
        series = [.. Enumerable.Range(0, 1_000).Select(MakeSeries)];
        theirs.Events.Clear();
        foreach (var one in series)
            theirs.Events.Add(ToTheirs(one));

        if (TenYearsOut() != IcalNetTenYearsOut())
            throw new InvalidOperationException("The two give different numbers of occurrences.");
    }

    [Benchmark(Baseline = true)]
    public int FirstMonth() => January(2026);

    [Benchmark]
    public int TenYearsOut() => January(2036);

    [Benchmark]
    public int ThirtyYearsOut() => January(2056);

    [Benchmark]
    public int IcalNetTenYearsOut() =>
        theirs
            .GetOccurrences(new CalDateTime(2036, 1, 1, 0, 0, 0, Zone))
            .TakeWhileBefore(new CalDateTime(2036, 2, 1, 0, 0, 0, Zone))
            .Count();

    private static Series MakeSeries(int number)
    {
        var start = new DateTime(
            2026,
            1,
            1,
            hour: 8 + number / 100,
            minute: number % 60,
            second: 0
        );
        return new Series(start, Rules[number % Rules.Length], Minutes: 45);
    }

    private static CalendarEvent ToTheirs(Series series) =>
        new()
        {
            Start = new(series.Start, Zone),
            Duration = new(minutes: series.Minutes),
            RecurrenceRule = new RecurrencePattern(series.Rule),
        };

    private int January(int year) =>
        series
            .ToCalendar()
            .InZone(Zone)
            .Between(new LocalDate(year, 1, 1), new LocalDate(year, 1, 31))
            .Count;

    [CalendarEvent]
    internal sealed record Series(
        [EventStart] DateTime Start,
        [EventRepeat] string Rule,
        [EventDuration] int Minutes
    );
}
