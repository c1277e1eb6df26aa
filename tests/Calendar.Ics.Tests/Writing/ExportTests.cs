using System.Text;
using System.Text.Json;
using CsCheck;

namespace Calendaring.Tests;

public sealed class ExportTests
{
    private static readonly string[] Zones =
    [
        "Europe/Berlin",
        "America/New_York",
        "Australia/Lord_Howe",
        "Asia/Jerusalem",
        "Africa/Cairo",
        "Africa/Casablanca",
        "America/Santiago",
        "Asia/Kolkata",
        "Europe/Dublin",
        "UTC",
    ];

    private static readonly Visit[] Visits =
    [
        new(
            "1",
            "Tasting; with \"friends\", "
                + "and a title that is long enough to be folded: žluťoučký 🍇",
            new(2026, 6, 9, 18, 0, 0)
        )
        {
            Status = "Tentative",
            Room = "Hall",
            Link = "/visits/1",
            Color = "teal",
        },
        new("2", "Fair", new(2026, 6, 12))
        {
            AllDay = true,
            Length = Period.FromDays(2),
            Rule = "FREQ=YEARLY;UNTIL=20300101T000000Z",
            Status = "Paid",
            Color = "#123456",
        },
        new("3", "Tour", new(2026, 3, 3, 10, 0, 0))
        {
            Rule = "FREQ=WEEKLY;UNTIL=20261110",
            Skipped = [new(2026, 6, 9)],
            Extra = [new(2026, 6, 11, 9, 0, 0)],
        },
    ];

    [Fact]
    public Task A_feed_as_a_whole() =>
        Verify(
            Visits
                .ToCalendar()
                .InZone("Europe/Berlin")
                .WithClock(ClockAt("06-01 12:00"))
                .ToIcs(new() { Name = "Visits", BaseUrl = new("https://example.com") })
        );

    /// <summary>
    /// The snapshot above may be replaced; this copy of the first format may not.
    /// </summary>
    [Fact]
    public void A_feed_in_the_first_format_still_opens()
    {
        var path = Path.Combine(Root, "tests/Calendar.Ics.Tests/Writing/format-1.ics");
        var opened = Read(File.ReadAllBytes(path)).ToCalendar().InZone("Europe/Berlin");

        Assert.Equal(Occurrences(Visits.ToCalendar().InZone("Europe/Berlin")), Occurrences(opened));
    }

    /// <summary>In another program's feed, such a series has been deleted.</summary>
    [Fact]
    public void In_the_first_format_a_rule_that_ends_early_leaves_the_start()
    {
        var text = Feed(
            "PRODID:-//Calendaring//Calendar.Ics//EN|",
            Event("DTSTART:20260609|RRULE:FREQ=DAILY;UNTIL=20260601")
        );

        Assert.Equal("9-9", Listed(Read(text)));
    }

    [Fact]
    public void Any_title_comes_back_and_adds_no_property() =>
        OneOf("\r\nURL:x", "\n", "\\", "n", ";", ",", "\"", ":", "é", "🍇", "a b", "END:VEVENT")
            .Array[1, 60]
            .Holds(parts =>
            {
                var title = "x" + string.Concat(parts);
                var text = new Visit[] { new(title, title, new(2026, 6, 9)) }
                    .ToCalendar()
                    .ToIcs();
                Assert.All(text.Split("\r\n"), line =>
                    Assert.InRange(Encoding.UTF8.GetByteCount(line), 0, 75)
                );
                Assert.Equal(
                    11,
                    text.Replace("\r\n ", "").Split('\r', '\n').Count(line => line.Length > 0)
                );
                Assert.Equal(title.Replace("\r", ""), Assert.Single(Read(text).Events).Summary);
            });

    [Fact]
    public void Uids_are_distinct_and_stay_when_records_are_reordered()
    {
        Visit[] visits =
        [
            new(null, "a", new(2026, 6, 9)),
            new(null, "b", new(2026, 6, 9)),
            new("7", "c", new(2026, 6, 9)),
            new(null, "a", new(2026, 6, 9)),
        ];
        static IEnumerable<string> Uids(IEnumerable<Visit> some) =>
            Read(some.ToCalendar().ToIcs()).Events.Select(e => $"{e.Uid} {e.Summary}").Order();
        Assert.Equal(Uids(visits), Uids(Enumerable.Reverse(visits)));
        Assert.Equal(4, Uids(visits).Distinct().Count());
        Assert.Contains("7@visit c", Uids(visits));
        Assert.Contains(
            "\nUID:a\r",
            Read(Feed(Event("DTSTART:20260609")))
                .ToCalendar()
                .ToIcs(new() { UidDomain = "example.com" })
        );
    }

    [Fact]
    public void An_added_date_is_an_event_of_its_own()
    {
        Visit[] visits = [Visits[2] with { Rule = null }];

        var text = visits.ToCalendar().ToIcs();

        Assert.Equal(
            ["3@visit", "3@visit/20260611T090000Z"],
            Read(text).Events.Select(item => item.Uid)
        );
        Assert.DoesNotContain("RDATE", text);
    }

    [Fact]
    public void A_record_that_is_not_busy_is_transparent()
    {
        Note[] notes = [new(June(9), IsBusy: false), new(June(10), IsBusy: true)];

        var feed = Read(notes.ToCalendar().ToIcs());

        Assert.Equal([false, true], feed.Events.Select(item => item.IsBusy));
    }

    [Fact]
    public void A_series_that_the_format_cannot_hold_is_refused()
    {
        Visit[] visits = [Visits[2] with { Length = Period.FromMonths(1) }];

        var fault = Assert.Throws<CalendarDataException>(() => visits.ToCalendar().ToIcs());

        Assert.Equal("Length", fault.Member);
    }

    [Fact]
    public void Export_and_read_give_the_same_occurrences()
    {
        Gen.Select(VisitsNearClockChanges().Array[0, 3], OneOf(Zones)).Holds(ComesBack, 300);

        static void ComesBack((Visit[] Visits, string Zone) sample)
        {
            var calendar = sample.Visits.ToCalendar().InZone(sample.Zone);
            var expected = Occurrences(calendar);
            var text = calendar.ToIcs();
            Assert.Equal(expected, Occurrences(Open(text)));

            // With names that nobody knows, only the VTIMEZONEs are left to go by.
            var disguised = Open(text.Replace("TZID=", "TZID=x").Replace("TZID:", "TZID:x"));
            Assert.Equal(expected, Occurrences(disguised));
            Assert.Equal(expected, Occurrences(Open(disguised.ToIcs())));

            EventCalendar<IcsEvent> Open(string feed) =>
                Read(feed).ToCalendar().InZone(sample.Zone);
        }
    }

    /// <summary>CI has ical.js read these files, with <c>other-reader.js</c>.</summary>
    [Fact]
    public void An_export_in_many_zones_is_left_for_another_reader()
    {
        var calendar = Zones
            .Select(zone => new Visit(zone, zone, new(2025, 12, 2, 10, 0, 0))
            {
                Zone = zone,
                Rule = "FREQ=WEEKLY;BYDAY=TU,SA",
                Skipped = [new(2026, 6, 9)],
            })
            .Concat(Visits)
            .ToCalendar()
            .InZone("Europe/Berlin");
        var folder = Directory.CreateDirectory(Path.Combine(Root, "artifacts/ics")).FullName;
        File.WriteAllText(Path.Combine(folder, "export.ics"), calendar.ToIcs());
        File.WriteAllText(
            Path.Combine(folder, "occurrences.json"),
            JsonSerializer.Serialize(Occurrences(calendar))
        );
        Assert.Equal(
            Occurrences(calendar),
            Occurrences(Read(calendar.ToIcs()).ToCalendar().InZone("Europe/Berlin"))
        );
    }

    private static Gen<Visit> VisitsNearClockChanges()
    {
        var days = OneOf(
            new DateTime(2026, 3, 8),
            new DateTime(2026, 3, 29),
            new DateTime(2026, 10, 25),
            new DateTime(2026, 11, 1)
        );
        var times =
            from day in days
            from halfHours in Gen.OneOf(Gen.Int[-4, 14], Gen.Int[-200, 200])
            from kind in OneOf(DateTimeKind.Utc, DateTimeKind.Unspecified)
            select DateTime.SpecifyKind(day.AddMinutes(30 * halfHours), kind);
        var lengths = OneOf(
            Period.Zero,
            Period.FromMinutes(30),
            Period.FromHours(25),
            Period.FromDays(1)
        );
        var rules = OneOf(
            null,
            null,
            "FREQ=DAILY",
            "FREQ=DAILY;COUNT=5;BYHOUR=2,9",
            "FREQ=WEEKLY;BYDAY=SU,TU;UNTIL=20261101",
            "FREQ=MONTHLY;BYDAY=-1SU",
            "FREQ=DAILY;UNTIL=20261025T023000",
            "FREQ=DAILY;UNTIL=20261101T230000Z"
        );

        return from start in times
            from length in lengths
            from isAllDay in Gen.Bool
            from zone in OneOf([null, .. Zones])
            from rule in rules
            from skipped in times.Array[0, 2]
            from extra in times.Array[0, 2]
            select new Visit(Id: null, "v", start)
            {
                Length = length,
                AllDay = isAllDay,
                Zone = zone,
                Rule = rule,
                Skipped = [.. skipped.Select(LocalDate.FromDateTime)],
                Extra = extra,
            };
    }

    private static List<string> Occurrences<T>(EventCalendar<T> calendar) =>
        [
            .. calendar
                .Between(new LocalDate(2025, 11, 1), new LocalDate(2027, 11, 30))
                .Select(e =>
                    e.IsAllDay
                        ? $"{e.IsoStart} {Iso(e.LastDate.PlusDays(1))} {e.Title}"
                        : $"{e.Start.ToInstant()} {e.End.ToInstant()} {e.Title}"
                ),
        ];
}
