using System.Globalization;
using System.Text;

namespace Calendaring.Benchmarks;

/// <summary>A feed with zones, escapes and one series in ten.</summary>
internal static class LargeFeed
{
    private const int HoursPerYear = 8_760;

    public static byte[] Of(int events)
    {
        var text = string.Concat(Enumerable.Range(0, events).Select(EventText));
        return Encoding.UTF8.GetBytes($"BEGIN:VCALENDAR\n{text}END:VCALENDAR\n");
    }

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
