using CsCheck;

namespace Calendaring.Tests;

public sealed class EventTests
{
    private const string Weekly =
        "DTSTART;TZID=Europe/Berlin:20260602T100000|DURATION:PT1H|"
        + "RRULE:FREQ=WEEKLY;COUNT=3|SUMMARY:s";

    [Theory]
    [InlineData("DTSTART;VALUE=DATE:20260609|DTEND;VALUE=DATE:20260610", "9-9")]
    [InlineData("DTSTART:20260609|DTEND:20260609", "9-9")]
    [InlineData("DTSTART;VALUE=DATE:20260609|DURATION:P1W", "9-15")]
    [InlineData("DTSTART:20260609T080000Z|DURATION:PT1H30M", "9 10:00+90")]
    [InlineData("DTSTART:20260609T080000Z|DURATION:PT5H|DTEND:20260609T090000Z", "9 10:00+60")]
    [InlineData("DTSTART:20260609T080000", "9 08:00+0")]
    [InlineData(
        "DTSTART;TZID=Europe/London:20260609T080000|DTEND;TZID=America/New_York:20260609T080000",
        "9 09:00+300"
    )]
    [InlineData("DTSTART:20260106T080000Z|RRULE:FREQ=MONTHLY", "6 10:00+0")]
    [InlineData(
        "DTSTART:20260609T080000|RRULE:FREQ=DAILY;COUNT=4|"
            + "EXDATE:20260610T080000,20260611T080000|RDATE:20260620T090000",
        "9 08:00+0, 12 08:00+0, 20 09:00+0"
    )]
    [InlineData(
        "DTSTART:20260609T080000Z|"
            + "RDATE;VALUE=PERIOD:20260610T080000Z/PT2H,20260611T080000Z/20260611T083000Z",
        "9 10:00+0, 10 10:00+120, 11 10:00+30"
    )]
    [InlineData("DTSTART:20260609|RRULE:FREQ=DAILY;COUNT=3|EXDATE:20260609T220000Z", "9-9, 11-11")]
    [InlineData("DTSTART:20260609|RRULE:FREQ=DAILY;UNTIL=20260609T220000Z", "9-9, 10-10")]
    [InlineData("DTSTART:20260609|RRULE:FREQ=DAILY;UNTIL=20260609T235959Z", "9-9")]
    [InlineData(
        "DTSTART:20260609|RRULE:|CREATED:00001231T000000Z|DTSTAMP;?:x|GEO:here|"
            + "BEGIN:VALARM|SUMMARY:no|DURATION:P9D|END:VALARM",
        "9-9"
    )]
    public void Times(string lines, string expected) =>
        Assert.Equal(expected, Listed(Read(Feed(Event(lines))), "Europe/Berlin"));

    [Theory]
    [InlineData(
        "RECURRENCE-ID:20260609T080000Z|DTSTART:20260610T120000Z",
        "2 08:00+60 s, 10 12:00+0 o, 16 08:00+60 s"
    )]
    [InlineData(
        "RECURRENCE-ID;TZID=Europe/Berlin:20260609T100000|DTSTART:20260810T120000Z",
        "2 08:00+60 s, 16 08:00+60 s"
    )]
    [InlineData(
        "RECURRENCE-ID:20260609T100000|DTSTART:20260616T080000Z",
        "2 08:00+60 s, 16 08:00+60 s, 16 08:00+0 o"
    )]
    [InlineData(
        "RECURRENCE-ID:20260909T080000Z|DTSTART:20260601T120000Z",
        "1 12:00+0 o, 2 08:00+60 s, 9 08:00+60 s, 16 08:00+60 s"
    )]
    public void An_override_replaces_its_occurrence(string lines, string expected) =>
        Assert.Equal(expected, Listed(Read(Feed(Event(lines + "|SUMMARY:o"), Event(Weekly)))));

    [Fact]
    public void Overrides_stand_without_a_series_and_apart_on_one_instant()
    {
        var feed = Read(
            Feed(
                Event("RECURRENCE-ID:20260609T080000Z|DTSTART:20260601T120000Z"),
                Event("RECURRENCE-ID:20260616T080000Z|DTSTART:20260601T120000Z")
            )
        );
        Assert.Equal(2, feed.ToCalendar().InJune().DistinctBy(e => e.Key).Count());
    }

    [Fact]
    public void The_highest_sequence_wins_and_a_shared_uid_alone_loses_nothing()
    {
        var revised = Feed(
            Event("DTSTART:20260601|SEQUENCE:9"),
            Event("DTSTART:20260602|SEQUENCE:10"),
            Event("DTSTART:20260603")
        );
        var unrevised = Feed(
            Event("DTSTART:20260601"),
            Event("DTSTART:20260602"),
            Event("DTSTART:20260602")
        );

        Assert.Equal("2-2", Listed(Read(revised)));
        Assert.Equal("1-1, 2-2", Listed(Read(unrevised)));
    }

    [Fact]
    public void Properties_become_roles()
    {
        var feed = Read(
            Feed(
                "X-WR-CALNAME:Club|X-WR-TIMEZONE:Asia/Tokyo|",
                Event(
                    @"DTSTART:20260609|SUMMARY;LANGUAGE=en:a\, b\; C:\\new|"
                        + @"DESCRIPTION:x\ny, z|LOCATION:Hall|STATUS:CANCELLED|"
                        + @"CATEGORIES:Sport\, indoor,Youth|"
                        + "URL:https://example.com/?a=1,2|COLOR:teal"
                )
            )
        );
        var e = Assert.Single(feed.ToCalendar().InJune());
        Assert.Equal(("Club", "Asia/Tokyo"), (feed.Name, feed.Zone.Id));
        Assert.Equal(@"a, b; C:\new", e.Title);
        Assert.Equal("x\ny, z", e.Description);
        Assert.Equal("Hall", e.Slot.Name);
        Assert.Equal("Hall", e.Subtitles[0]);
        Assert.Equal("Cancelled", e.Status.Name);
        Assert.Equal("Sport, indoor", e.Type.Name);
        Assert.Equal("Youth", e.Item.Categories[1]);
        Assert.Equal("https://example.com/?a=1,2", e.Url);
        Assert.Equal("#008080", e.Color);
    }

    [Theory]
    [InlineData("SUMMARY:x", "DTSTART", "missing")]
    [InlineData("DTSTART:20260231", "DTSTART", "'20260231' is no date")]
    [InlineData("DTSTART;oops:20260601", "DTSTART", "not a valid line")]
    [InlineData("DTSTART:20260609|DTEND:20260601", "DTEND", "before the start")]
    [InlineData("DTSTART:20260609|DURATION:long", "DURATION", "'long'")]
    [InlineData("DTSTART:20260609|DURATION:-P1D", "DURATION", "negative")]
    [InlineData("DTSTART:20260609|RRULE:FREQ=OFTEN", "RRULE", "OFTEN")]
    [InlineData("DTSTART:20260609|DURATION:P1M", "DURATION", "'P1M'")]
    [InlineData("DTSTART:20260609|RRULE:FREQ=DAILY;COUNT=0", "RRULE", "COUNT")]
    [InlineData("DTSTART:20260609|RRULE:FREQ=DAILY;COUNT=2;COUNT=3", "RRULE", "twice")]
    [InlineData("DTSTART:20260609|RRULE:FREQ=DAILY|EXDATE;20260610", "EXDATE", "not a valid line")]
    [InlineData("DTSTART:20260609|EXRULE:FREQ=DAILY", "EXRULE", "not supported")]
    public void A_broken_event_is_named_and_can_be_skipped(
        string lines,
        string property,
        string cause
    )
    {
        var calendar = Read(Feed(Event("DTSTART:20260601", "good"), Event(lines, "bad")))
            .ToCalendar();
        var fault = Assert.Throws<CalendarDataException>(calendar.InJune);
        Assert.Equal(("bad", property), (fault.Id, fault.Member));
        Assert.Contains(cause, fault.Cause);
        Assert.Equal("good", Assert.Single(calendar.SkipBadRecords((_, _) => { }).InJune()).Id);
    }

    [Theory]
    [InlineData("Europe/Athens", "05:00")]
    [InlineData("europe/athens", "05:00")]
    [InlineData("Pacific Standard Time", "15:00")]
    [InlineData("/example.org/2005/Europe/Athens", "05:00")]
    [InlineData("\"(UTC+02:00) Athens, Bucharest\"", "05:00")]
    [InlineData("(UTC+02:00) Athens, Bucharest", "05:00")]
    [InlineData("Our Time", "06:00")]
    [InlineData("(UTC-05:00) Eastern Time (US & Canada)", "12:00")]
    [InlineData("(GMT+01.00) Sarajevo/Warsaw/Zagreb", "06:00")]
    [InlineData("(GMT) Greenwich Mean Time : Dublin, Edinburgh, Lisbon, London", "07:00")]
    [InlineData("(UTC) Coordinated Universal Time", "08:00")]
    [InlineData("Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna", "06:00")]
    [InlineData("Pacific Standard Time 1", "15:00")]
    [InlineData("Pacific Daylight Time", "15:00")]
    [InlineData("Europe/Athens_2", "05:00")]
    [InlineData("US-Eastern", "12:00")]
    [InlineData("America/New York", "12:00")]
    [InlineData("tzone://Microsoft/Utc", "08:00")]
    [InlineData("GMT+0200", "06:00")]
    [InlineData("GMT-05:00", "13:00")]
    [InlineData("UTC+2", "06:00")]
    [InlineData("+0530", "02:30")]
    public void Zones_resolve(string id, string utc) =>
        Assert.Equal(
            $"9 {utc}+0",
            Listed(Read(Feed(Event($"DTSTART;TZID={id}:20260609T080000"), OwnZone)))
        );

    [Fact]
    public void A_files_own_zone_keeps_time_as_the_real_one_does()
    {
        var feed = Read(Feed(OwnZone, Event("DTSTART;TZID=Our Time:20260609T080000")));
        var own = feed.Events[0].Zone;
        var real = DateTimeZoneProviders.Tzdb["Europe/Berlin"];
        var times =
            from year in Gen.Int[1997, 2500]
            from month in OneOf(1, 3, 10, 12)
            from day in Gen.Int[24, 31]
            from hour in Gen.Int[0, 4]
            select new LocalDateTime(year, month, day, hour, 30);

        times.Holds(MapsAlike, 1000);

        void MapsAlike(LocalDateTime time)
        {
            Assert.Equal(real.MapLocal(time).Count, own.MapLocal(time).Count);
            Assert.Equal(real.AtLeniently(time).ToInstant(), own.AtLeniently(time).ToInstant());
        }
    }
}
