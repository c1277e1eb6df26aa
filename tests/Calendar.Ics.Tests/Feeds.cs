using System.Text;

namespace Calendaring.Tests;

/// <summary>Feeds written in short: a bar stands for a line end.</summary>
public static class Feeds
{
    /// <summary>Berlin's rules, under a name that no database knows.</summary>
    public const string OwnZone =
        "BEGIN:VTIMEZONE|TZID:Our Time|"
        + "BEGIN:STANDARD|DTSTART:16010101T030000|TZOFFSETFROM:+0200|TZOFFSETTO:+0100|"
        + "RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10|END:STANDARD|"
        + "BEGIN:DAYLIGHT|DTSTART:16010101T020000|TZOFFSETFROM:+0100|TZOFFSETTO:+0200|"
        + "RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3|END:DAYLIGHT|"
        + "END:VTIMEZONE|";

    public static string Event(string lines, string uid = "a") =>
        $"BEGIN:VEVENT|UID:{uid}|{lines}|END:VEVENT|";

    public static string Feed(params string[] parts) =>
        $"BEGIN:VCALENDAR|VERSION:2.0|{string.Concat(parts)}END:VCALENDAR|".Replace("|", "\r\n");

    public static IcsFeed Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    public static IcsFeed Read(byte[] bytes) => IcsFeed.Read(new MemoryStream(bytes));

    public static IReadOnlyList<Occurrence<T>> InJune<T>(this EventCalendar<T> calendar) =>
        calendar.Between(new LocalDate(2026, 6, 1), new LocalDate(2026, 6, 30));

    /// <summary>Each occurrence in June 2026 as its day and times, and its title.</summary>
    public static string Listed(IcsFeed feed, string zone = "UTC") =>
        string.Join(", ", feed.ToCalendar().InZone(zone).InJune().Select(Describe));

    private static string Describe(Occurrence<IcsEvent> e)
    {
        var when = e.IsAllDay
            ? $"{e.FirstDate.Day}-{e.LastDate.Day}"
            : $"{e.Start.Day} {e.Start.TimeOfDay:HH:mm}+{e.Duration.TotalMinutes}";
        return $"{when} {e.Title}".Trim();
    }
}
