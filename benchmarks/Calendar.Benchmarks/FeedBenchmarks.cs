using System.Globalization;
using System.Text;

namespace Calendaring.Benchmarks;

/// <summary>
/// A feed with zones, escapes and one series in ten, from bytes to a month's occurrences, and back
/// to text.
/// </summary>
public class FeedBenchmarks
{
    private const int HoursPerYear = 8_760;

    private byte[] file = [];
    private IcsFeed? feed;

    [Params(5_000, 50_000)]
    public int Events { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var events = Enumerable.Range(0, Events).Select(EventText);
        file = Encoding.UTF8.GetBytes($"BEGIN:VCALENDAR\n{string.Concat(events)}END:VCALENDAR\n");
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

    private static string EventText(int number)
    {
        var start = new DateTime(2026, 1, 1).AddHours(number * 7 % HoursPerYear);
        var isSeries = number % 10 == 0;
        return string.Create(
            CultureInfo.InvariantCulture,
            $"""
            BEGIN:VEVENT
            UID:{number}@example.com
            DTSTAMP:20260101T000000Z
            DTSTART;TZID=Europe/Berlin:{start:yyyyMMdd'T'HHmmss}
            DTEND;TZID=Europe/Berlin:{start.AddHours(2):yyyyMMdd'T'HHmmss}
            SUMMARY:Meeting {number}
            DESCRIPTION:First\, the agenda.\nThen the rest.
            {(isSeries ? "RRULE:FREQ=WEEKLY;COUNT=10" : "TRANSP:OPAQUE")}
            END:VEVENT

            """
        );
    }
}
