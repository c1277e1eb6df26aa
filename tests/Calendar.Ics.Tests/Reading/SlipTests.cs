namespace Calendaring.Tests;

/// <summary>Each of these is read in its one sensible meaning, with a warning on its line.</summary>
public sealed class SlipTests
{
    private const string Start = "DTSTART:20260609T080000Z|";

    [Theory]
    [InlineData(Start + "DURATION:P1H30M", "9 08:00+90")]
    [InlineData(Start + "DURATION:PT1.5H", "9 08:00+90")]
    [InlineData(Start + "DURATION:P0Y0M0DT0H45M0S", "9 08:00+45")]
    [InlineData(Start + "DURATION:PT1D", "9 08:00+1440")]
    [InlineData(Start + "DURATION:PT", "9 08:00+0")]
    [InlineData(Start + "DTEND:2026-06-09T11:00:00+02:00", "9 08:00+60")]
    [InlineData(Start + "DTEND:20260609T240000Z", "9 08:00+960")]
    [InlineData(Start + "DTEND;VALUE=DATE:20260609", "9 08:00+960")]
    [InlineData(Start + "DTEND;VALUE=DATE:20260609T090000Z", "9 08:00+60")]
    [InlineData(Start + "DTSTART:20260610T080000Z", "9 08:00+0")]
    [InlineData("DTSTART;VALUE=DATE:20260609|DTEND:20260609T120000", "9 00:00+720")]
    [InlineData("DTSTART;VALUE=DATE:20260609|DTEND:20260611T000000", "9-10")]
    [InlineData("DTSTART;VALUE=DATE:20260609|DURATION:PT2H", "9 00:00+120")]
    [InlineData(Start + "X-MICROSOFT-CDO-ALLDAYEVENT:TRUE", "9 08:00+0")]
    [InlineData(Start + "RRULE:FREQ=DAILY;COUNT=2;UNTIL=20260620", "9 08:00+0, 10 08:00+0")]
    [InlineData(Start + "RRULE:FREQ=DAILY;COUNT=9;UNTIL=20260610", "9 08:00+0, 10 08:00+0")]
    [InlineData(Start + "RRULE:FREQ=DAILY;COUNT=-1;UNTIL=20260610T0800Z", "9 08:00+0, 10 08:00+0")]
    [InlineData(
        Start + "RRULE:FREQ=WEEKLY,BYDAY=Tuesday,THU,;COUNT=2;UNTIL=;INTERVAL=0",
        "9 08:00+0, 11 08:00+0"
    )]
    [InlineData(Start + "RRULE:FREQ=NONE", "9 08:00+0")]
    [InlineData(Start + "RRULE:FREQ=DAILY;UNTIL=20260609T075959Z", "")]
    [InlineData(Start + "EXDATE:20260610T000000Z|RRULE:FREQ=DAILY;COUNT=2", "9 08:00+0")]
    [InlineData(Start + "just words", "9 08:00+0")]
    [InlineData("SUMMARY:Tea|and cake|" + Start, "9 08:00+0 Tea\nand cake")]
    [InlineData("SUMMARY:Tea|End: noon|" + Start, "9 08:00+0 Tea\nEnd: noon")]
    [InlineData("SUMMARY:Tea|https://example.com|" + Start, "9 08:00+0 Tea\nhttps://example.com")]
    [InlineData(
        "SUMMARY:Tea|DTSTART;TZID=\"(UTC+02:00) Somewhere\":20260609T080000",
        "9 08:00+0 Tea"
    )]
    [InlineData("SUMMARY:Tea|DTSTART;TZID=CST:20260609T080000", "9 08:00+0 Tea")]
    public void A_slip_is_mended_and_told(string lines, string expected)
    {
        const int SecondOfTheLines = 6;
        var feed = Read(Feed(Event(lines)));

        Assert.Equal(expected, Listed(feed));
        Assert.Equal(SecondOfTheLines, Assert.Single(feed.Warnings).Line);
        Assert.Equal(expected, Listed(Read(feed.ToCalendar().InZone("UTC").ToIcs())));
    }

    [Theory]
    [InlineData(
        "DTSTART;TZID=Asia/Tokyo:20260609T000000|DTEND;TZID=Asia/Tokyo:20260611T000000",
        "9-10"
    )]
    [InlineData("DTSTART:20260608T220000Z|DTEND:20260609T220000Z", "9-9")]
    [InlineData("DTSTART:20260609T000000|DTEND:20260609T235900", "9-9")]
    public void Outlooks_flag_makes_whole_days_all_day(string lines, string expected) =>
        Assert.Equal(
            expected,
            Listed(Read(Feed(Event($"{lines}|X-MICROSOFT-CDO-ALLDAYEVENT:TRUE"))))
        );

    [Theory]
    [InlineData("20260610T140000Z", "9-9, 10-10")]
    [InlineData("20260611T035959Z", "9-9, 10-10")]
    [InlineData("20260611T000000Z", "9-9, 10-10, 11-11")]
    public void The_feeds_zone_says_which_day_a_time_in_UTC_means(string until, string expected) =>
        Assert.Equal(
            expected,
            Listed(
                Read(
                    Feed(
                        "X-WR-TIMEZONE:America/New_York|",
                        Event($"DTSTART:20260609|RRULE:FREQ=DAILY;UNTIL={until}")
                    )
                )
            )
        );

    [Fact]
    public void A_message_needs_no_start_but_a_published_event_does()
    {
        var reply = Read(Feed("METHOD:REPLY|", Event("SUMMARY:Yes")));
        var published = Read(Feed("METHOD:PUBLISH|", Event("SUMMARY:Yes")));

        Assert.Equal(("", "Yes"), (Listed(reply), reply.Events[0].Summary));
        Assert.Throws<CalendarDataException>(() => Listed(published));
    }

    [Fact]
    public void A_warning_counts_lines_as_an_editor_does()
    {
        var text = Feed(Event("SUMMARY:a| b| c|||loose|DTSTART:x"), "BEGIN:VTODO|END:VTODO|");

        Assert.Equal([10, 11, 13], Read(text).Warnings.Select(warning => warning.Line));
        Assert.Equal(
            [10, 11, 13],
            Read(text.Replace("\n", "")).Warnings.Select(warning => warning.Line)
        );
    }

    [Fact]
    public void A_sound_feed_has_no_warning_and_reads_equal_twice()
    {
        var text = Feed(OwnZone, Event("DTSTART;TZID=Europe/Berlin:20260609T080000|X-ANY:thing"));

        Assert.Empty(Read(text).Warnings);
        Assert.Equal(Read(text).Events, Read(text).Events);
    }
}
