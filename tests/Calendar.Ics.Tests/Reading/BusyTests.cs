using System.Text;

namespace Calendaring.Tests;

public sealed class BusyTests
{
    [Theory]
    [InlineData("TRANSP:OPAQUE", true, true)]
    [InlineData("TRANSP:transparent", false, true)]
    [InlineData("STATUS:CANCELLED", false, false)]
    public void A_transparent_event_is_not_busy_but_closes_and_a_cancelled_one_does_neither(
        string line,
        bool isBusy,
        bool closes
    )
    {
        var text = $"""
            BEGIN:VCALENDAR
            BEGIN:VEVENT
            DTSTART;VALUE=DATE:20260609
            {line}
            END:VEVENT
            END:VCALENDAR
            """;
        var feed = IcsFeed.Read(new MemoryStream(Encoding.UTF8.GetBytes(text))).ToCalendar();
        var empty = Array.Empty<IcsEvent>().ToCalendar();

        Assert.Equal(isBusy, IsFull(feed));
        Assert.Equal(closes, IsFull(empty.WithClosures(feed)));
    }

    private static bool IsFull(EventCalendar<IcsEvent> calendar) =>
        calendar.WithClock(ClockAt("01-01 00:00")).FreeTimes(June(9), June(9), 60).Count == 0;
}
