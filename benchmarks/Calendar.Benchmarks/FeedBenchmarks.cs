using System.Globalization;
using System.Text;

namespace Calendaring.Benchmarks;

/// <summary>
/// A feed with zones, escapes and one series in ten, from bytes to a month's occurrences, and back
/// to text.
/// </summary>
public class FeedBenchmarks
{
    private byte[] file = [];
    private IcsFeed? feed;

    [Params(5_000, 50_000)]
    public int Events { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var events = Enumerable
            .Range(0, Events)
            .Select(i => (i, start: new DateTime(2026, 1, 1).AddHours(i * 7 % 8_760)))
            .Select(one =>
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"""
                    BEGIN:VEVENT
                    UID:{one.i}@example.com
                    DTSTAMP:20260101T000000Z
                    DTSTART;TZID=Europe/Berlin:{one.start:yyyyMMdd'T'HHmmss}
                    DTEND;TZID=Europe/Berlin:{one.start.AddHours(2):yyyyMMdd'T'HHmmss}
                    SUMMARY:Meeting {one.i}
                    DESCRIPTION:First\, the agenda.\nThen the rest.
                    {(one.i % 10 == 0 ? "RRULE:FREQ=WEEKLY;COUNT=10" : "TRANSP:OPAQUE")}
                    END:VEVENT

                    """
                )
            );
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
}
