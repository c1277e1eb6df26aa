using CsCheck;
using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class CalendarTests
{
    public static TheoryData<Meeting, string, string> BadRecords =>
        new()
        {
            { new("a", At("06-09 10:00"), At("06-09 09:00")), "End", "is before the start" },
            {
                new("a", At("06-09 10:00"), Zone: "Europe/Berln"),
                "Zone",
                "Did you mean 'Europe/Berlin'?"
            },
            { new("a", At("06-09 10:00"), Tons: double.NaN), "Tons", "not a number" },
            { null, null, "is null" },
        };

    [Fact]
    public void Between_equals_a_plain_filter_and_sort()
    {
        var zone = DateTimeZoneProviders.Tzdb["America/Santiago"];
        var origin = Utc("03-01 00:00");
        var shortOrLong = Gen.OneOf(Gen.Int[0, 3], Gen.Int[0, 900]);
        var anySpan = Gen.Select(Gen.Int[0, 2000], shortOrLong, (start, length) =>
            (Start: start, End: start + length)
        );

        // Spans count in hours, or in hours and a second, so that some just miss midnight.
        var secondsPerUnit = OneOf(3600, 3601);
        var cases = Gen.Select(
            anySpan.Array[0, 300],
            Gen.Int[0, 80],
            Gen.Int[0, 10],
            secondsPerUnit
        );
        cases.Holds(given =>
        {
            var (spans, offset, length, unit) = given;
            Instant After(int units) => origin + Duration.FromSeconds(units * unit);
            var moments = spans
                .Select((span, i) => new Moment(After(span.Start), After(span.End), i))
                .ToArray();
            var first = new LocalDate(2026, 3, 1).PlusDays(offset);
            var last = first.PlusDays(length);

            var expected = moments
                .Where(moment => Touches(moment.Start, moment.End.Value, zone, first, last))
                .OrderBy(moment => moment.Start)
                .ThenByDescending(moment => moment.End);
            var found = Of(moments).InZone(zone).Between(first, last);
            Assert.Equal(expected, found.Select(e => e.Item));
        });
    }

    [Fact]
    public void Wall_clock_times_resolve_as_Noda_Time_resolves_them()
    {
        var zones = OneOf(
            "Europe/Berlin",
            "America/Santiago",
            "Australia/Lord_Howe",
            "Pacific/Apia"
        );

        // The quarter hours of 2011, near whose end Apia skipped a whole day.
        var origin = At("2011-01-01 00:00");
        var cases = Gen.Select(zones, Gen.Int[0, 35_000].Array[400]);
        cases.Holds(
            given =>
            {
                var (zoneId, quarterHours) = given;
                var zone = DateTimeZoneProviders.Tzdb[zoneId];
                var starts = quarterHours.Select(count => origin.PlusMinutes(15 * count));
                var meetings = starts.Select(start => new Meeting("", start)).ToArray();
                Assert.All(Of(meetings).InZone(zone).All(), e =>
                    Assert.Equal(e.Item.Start.InZoneLeniently(zone), e.Start)
                );
            },
            count: 100
        );
    }

    [Fact]
    public void The_sequence_is_read_once_and_at_once()
    {
        var reads = 0;
        var calendar = Enumerable
            .Range(1, 2)
            .Select(day => new Stay($"{++reads}", June(day)))
            .ToCalendar();
        Assert.Equal(2, reads);
        Assert.Equal("1 2 1 2", Join([.. calendar.All(), .. calendar.InZone("Asia/Tokyo").All()]));
    }

    [Fact]
    public void A_kept_calendar_reads_its_records_once_whatever_the_culture()
    {
        var accessor = new Counting();
        var calendar = new EventCalendar<int>([1, 2, 3], accessor);
        calendar.Month(2026, 6);
        calendar.InCulture("fr-FR").Within(June(1), null).Month(2026, 7);
        Assert.Equal(3, accessor.Reads);
    }

    [Fact]
    public void A_null_title_is_empty_and_position_serves_as_id() =>
        Assert.Equal(
            [("1", ""), ("0", "b")],
            Of(new Stay("b", June(2)), new Stay(null, June(1))).All().Select(e => (e.Id, e.Title))
        );

    [Fact]
    public void Records_with_one_id_are_all_shown()
    {
        Ticket[] tickets = [new(7, June(1)), new(7, June(1))];
        Assert.Equal(["7", "7"], tickets.ToCalendar().All().Select(e => e.Id));
    }

    [Fact]
    public void A_null_start_is_listed_as_unscheduled()
    {
        var view = Of(new Stay("a", June(1)), new Stay("b", null)).Month(2026, 6);
        Assert.Equal("b", Assert.Single(view.Unscheduled).Name);
    }

    [Theory]
    [MemberData(nameof(BadRecords))]
    public void A_bad_record_is_named_by_the_first_view_or_passed_to_the_callback(
        Meeting bad,
        string member,
        string cause
    )
    {
        var calendar = Of(new Meeting("good", At("06-01 10:00")), bad);
        var fault = Assert.Throws<CalendarDataException>(() => calendar.Month(1999, 1));
        Assert.Equal((1, member), (fault.Position, fault.Member));
        Assert.Contains(cause, fault.Message);

        var reported = new List<Meeting>();
        var lenient = calendar.SkipBadRecords((record, _) => reported.Add(record));
        Assert.Equal("good good", Join([.. lenient.All(), .. lenient.All()]));
        Assert.Equal([bad], reported);
    }

    [Fact]
    public void Bad_settings_name_their_cause()
    {
        var zone = "Europe/Berln";
        var culture = "fr_ZZZZZ!";
        Assert.Contains(
            "Did you mean 'Europe/Berlin'?",
            Assert.Throws<ArgumentException>(() => None.InZone(zone)).Message
        );
        Assert.Contains(
            "no culture",
            Assert.Throws<ArgumentException>(() => None.InCulture(culture)).Message
        );
        Assert.Contains(
            "before the first",
            Assert.Throws<ArgumentException>(() => None.Within(June(2), June(1))).Message
        );
    }

    [CalendarEvent]
    internal sealed record Ticket([EventId] int Number, [EventStart] LocalDate Day);

    private sealed class Counting : EventAccessor<int>
    {
        public int Reads { get; private set; }

        public override EventTime GetStart(int item) => June(++Reads);
    }
}
