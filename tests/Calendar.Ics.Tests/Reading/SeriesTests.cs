namespace Calendaring.Tests;

public sealed class SeriesTests
{
    private const string Weekly =
        "DTSTART;TZID=Europe/Berlin:20260602T100000|DURATION:PT1H|RRULE:FREQ=WEEKLY;BYDAY=TU;COUNT=5|SUMMARY:s";

    [Fact]
    public void Several_rules_add_up_and_what_they_share_is_there_once() =>
        Assert.Equal(
            "9-9, 11-11, 13-13, 15-15, 21-21, 27-27",
            Listed(
                Read(
                    Feed(
                        Event(
                            "DTSTART:20260609|RRULE:FREQ=DAILY;INTERVAL=2;COUNT=4|RRULE:FREQ=DAILY;INTERVAL=6"
                        )
                    )
                )
            )
        );

    [Fact]
    public void Each_range_moves_what_follows_it_up_to_the_next_and_single_overrides_stay()
    {
        var feed = Read(
            Feed(
                Event(Weekly),
                Event(
                    "RECURRENCE-ID;RANGE=THISANDFUTURE:20260609T080000Z|DTSTART:20260610T120000Z|DTEND:20260610T123000Z|SUMMARY:w"
                ),
                Event("RECURRENCE-ID:20260616T080000Z|DTSTART:20260618T060000Z|SUMMARY:o"),
                Event(
                    "RECURRENCE-ID;RANGE=THISANDFUTURE:20260630T080000Z|DTSTART:20260629T080000Z|SUMMARY:m"
                )
            )
        );

        const string Expected =
            "2 08:00+60 s, 10 12:00+30 w, 18 06:00+0 o, 24 12:00+30 w, 29 08:00+0 m";
        Assert.Equal(Expected, Listed(feed));
        Assert.Equal(Expected, Listed(Read(feed.ToCalendar().ToIcs())));
        Assert.Equal(
            Expected.Replace("18 06:00+0 o, ", ""),
            Listed(Read(feed.Events.Where(item => item.Summary != "o").ToCalendar().ToIcs()))
        );
    }

    [Fact]
    public void A_range_from_the_first_occurrence_replaces_the_whole_series() =>
        Assert.Equal(
            "3-3 n, 10-10 n",
            Listed(
                Read(
                    Feed(
                        Event("DTSTART:20260602|RRULE:FREQ=WEEKLY;COUNT=2"),
                        Event(
                            "RECURRENCE-ID;RANGE=THISANDFUTURE:20260602|DTSTART:20260603|SUMMARY:n"
                        )
                    )
                )
            )
        );

    [Fact]
    public void A_range_from_no_occurrence_is_refused_by_name()
    {
        var feed = Read(
            Feed(Event(Weekly), Event("RECURRENCE-ID;RANGE=THISANDFUTURE:20260610T080000Z"))
        );

        var fault = Assert.Throws<CalendarDataException>(() => Listed(feed));

        Assert.Equal("RECURRENCE-ID", fault.Member);
        Assert.Contains("THISANDFUTURE", fault.Cause);
    }

    [Theory]
    [InlineData("RECURRENCE-ID;TZID=Europe/Berlin:20260609T000000")]
    [InlineData("RECURRENCE-ID:20260608T220000Z")]
    [InlineData("RECURRENCE-ID:20260609T000000Z")]
    public void A_midnight_names_that_days_occurrence_and_is_written_as_its_start(string id)
    {
        var feed = Read(
            Feed(
                Event(Weekly.Replace("=5", "=2")),
                Event($"{id}|DTSTART:20260609T120000Z|SUMMARY:o")
            )
        );

        var again = feed.ToCalendar().ToIcs();

        Assert.Equal("2 08:00+60 s, 9 12:00+0 o", Listed(feed));
        Assert.Contains("RECURRENCE-ID;TZID=Europe/Berlin:20260609T100000", again);
        Assert.DoesNotContain("EXDATE", again);
    }
}
