using CsCheck;

namespace Calendaring.Tests;

public sealed class RoundTripTests
{
    private const string Stamp = "DTSTAMP:20260101T000000Z";

    private static readonly string[] Extras =
    [
        "SEQUENCE:3",
        "CLASS:PRIVATE",
        "TRANSP:TRANSPARENT",
        "STATUS:CANCELLED",
        @"CATEGORIES:Work,A\, B",
        @"SUMMARY;LANGUAGE=cs:žluťoučký kůň\; with a title that is long enough to be folded 🍇🍇🍇",
        "ATTENDEE;CN=\"Doe; Jo: Dr\";RSVP=TRUE:mailto:jo@example.com",
        "X-ANYTHING;X-KEY=1:at all",
        "GEO:52.5;13.4",
        "BEGIN:VALARM|ACTION:DISPLAY|DESCRIPTION:Soon|TRIGGER:-PT15M|END:VALARM",
    ];

    /// <summary>How a time is written, with its date left open.</summary>
    private static readonly string[] Forms =
    [
        ":{0}T080000Z",
        ":{0}T080000",
        ";VALUE=DATE:{0}",
        ";TZID=Europe/Berlin:{0}T080000",
        ";TZID=Our Time:{0}T080000",
    ];

    [Fact]
    public void A_feed_keeps_every_line_of_its_events_and_gains_none() =>
        Families()
            .Holds(events =>
            {
                var text = Feed([OwnZone, .. events]);
                var feed = Read(text);

                var again = feed.ToCalendar().ToIcs();

                Assert.Equal(LinesOfEvents(text), LinesOfEvents(again));
                Assert.Equal(Listed(feed), Listed(Read(again)));
            });

    [Fact]
    public void Another_parser_reads_the_same_texts_in_what_we_write() =>
        Families()
            .Holds(
                events =>
                {
                    var feed = Read(
                        Feed([OwnZone, .. events]).Replace("Our Time:", "Europe/Paris:")
                    );

                    var theirs = Ical.Net.Calendar.Load(feed.ToCalendar().ToIcs()).Events;

                    Assert.Equal(
                        feed.Events.Select(item =>
                                $"{item.Uid} {item.Summary} {string.Join('|', item.Categories)}"
                            )
                            .Order(),
                        theirs
                            .Select(item =>
                                $"{item.Uid} {item.Summary} {string.Join('|', item.Categories)}"
                            )
                            .Order()
                    );
                },
                count: 30
            );

    [Fact]
    public void An_override_that_is_left_out_does_not_bring_its_occurrence_back()
    {
        var feed = Read(
            Feed(
                Event("DTSTART:20260602T080000Z|RRULE:FREQ=WEEKLY;COUNT=2|CLASS:PUBLIC"),
                Event("RECURRENCE-ID:20260609T080000Z|DTSTART:20260609T120000Z|SUMMARY:Secret")
            )
        );

        var again = feed.Events.Where(item => !item.IsOverride).ToCalendar().ToIcs();

        Assert.Equal("2 08:00+0", Listed(Read(again)));
        Assert.Contains("CLASS:PUBLIC", again);
    }

    [Fact]
    public void Two_feeds_that_mean_different_zones_by_one_name_keep_their_times()
    {
        var visit = Event("DTSTART;TZID=Our Time:20260609T080000");
        var one = Read(Feed(OwnZone, visit));
        var other = Read(Feed(OwnZone.Replace("TO:+0200", "TO:+0500"), visit));

        var merged = one.Events.Concat(other.Events).ToCalendar().ToIcs();

        Assert.Equal("9 03:00+0, 9 06:00+0", Listed(Read(merged)));
    }

    [Fact]
    public void A_feed_keeps_its_own_properties_unless_it_is_given_a_name()
    {
        var calendar = Read(
                Feed("X-WR-CALNAME:Club|X-PUBLISHED-TTL:PT1H|", Event("DTSTART:20260609"))
            )
            .ToCalendar();

        var renamed = calendar.ToIcs(new() { Name = "Ours" });

        Assert.Equal("Club", Read(calendar.ToIcs()).Name);
        Assert.DoesNotContain("Club", renamed);
        Assert.Contains("X-PUBLISHED-TTL:PT1H", renamed);
    }

    private static Gen<string[]> Families()
    {
        var family =
            from form in OneOf(Forms)
            from hasOverride in Gen.Bool
            from range in OneOf("", ";RANGE=THISANDFUTURE")
            from extras in Gen.Shuffle(Extras, 4)
            select (form, hasOverride, range, extras: string.Join('|', extras));

        return family
            .Array[1, 4]
            .Select(families =>
                families
                    .Select(
                        (one, number) =>
                        {
                            string At(string date) => one.form.Replace("{0}", date);
                            var series =
                                $"{Stamp}|DTSTART{At("20260602")}|RRULE:FREQ=WEEKLY|EXDATE{At("20260623")}|{one.extras}";
                            var moved =
                                $"{Stamp}|RECURRENCE-ID{one.range}{At("20260609")}|DTSTART{At("20260610")}|{one.extras}";
                            return Event(series, $"u{number}")
                                + (one.hasOverride ? Event(moved, $"u{number}") : "");
                        }
                    )
                    .ToArray()
            );
    }

    private static IEnumerable<string> LinesOfEvents(string text) =>
        text.Replace("\r\n ", "")
            .Split("BEGIN:VEVENT")
            .Skip(1)
            .Select(lines => string.Join('|', lines.Split("\r\n").Order()));
}
