using Calendaring.Recurrence.Expansion;
using Calendaring.Shared;
using Calendaring.Time;
using CsCheck;
using static Calendaring.Tests.Repeating;

namespace Calendaring.Tests;

public class ExpansionTests
{
    [Fact]
    public void Any_window_equals_the_same_slice_of_a_plain_expansion()
    {
        var shownZone = DateTimeZoneProviders.Tzdb["Asia/Tokyo"];
        var halfHoursOfAYear = Gen.Int[0, 17_000];
        var cases = Gen.Select(
            Rules,
            halfHoursOfAYear,
            Gen.Int[-30, 1_100],
            Gen.Int[0, 400],
            OneOf(0, 45, 3_000),
            OneOf("Europe/Berlin", "America/Santiago", "UTC")
        );
        cases.Holds(
            given =>
            {
                var (rule, halfHours, offset, length, minutes, zoneId) = given;
                var start = At("01-01 00:00").PlusMinutes(30 * halfHours);
                var duration = Duration.FromMinutes(minutes);
                var first = start.Date.PlusDays(offset);
                var last = first.PlusDays(length);

                // Two days more cover any difference between the zones.
                var zone = DateTimeZoneProviders.Tzdb[zoneId];
                var all = PlainExpansion.Of(RuleParser.Parse(rule), start, zone, last.PlusDays(2));
                var expected = all.Where(from =>
                    Records.Touches(from, from + duration, shownZone, first, last)
                );

                var calendar = Of(new Lesson(start, rule, minutes, zoneId)).InZone(shownZone);
                var found = calendar.Between(first, last);
                Assert.Equal(expected, found.Select(e => e.Start.ToInstant()));
            },
            count: 800
        );
    }

    [Fact]
    public void Month_arithmetic_agrees_with_Noda_Time() =>
        Gen.Int[Epoch.MinDay, Epoch.MaxDay]
            .Holds(
                day =>
                {
                    var month = CivilMonth.Of(day);
                    var date = Epoch.ToDate(day);
                    Assert.Equal(
                        (date.Year, date.Month, date.Day),
                        (month.Year, month.Number, day - month.FirstDay + 1)
                    );
                },
                count: 5_000
            );

    [Theory]
    [InlineData("03-23 08:00", "FREQ=WEEKLY;COUNT=2", "03-23T07:00 03-30T06:00")]
    [InlineData(
        "12-22 08:00",
        "rrule: freq=weekly; interval=2; byday=tu; until=2027-01-19;",
        "12-22T07:00 01-05T07:00 01-19T07:00"
    )]
    [InlineData("06-09 08:00", "FREQ=WEEKLY;BYDAY=FR;COUNT=2", "06-09T06:00 06-12T06:00")]
    [InlineData("03-29 01:00", "FREQ=HOURLY;COUNT=4", "03-29T00:00 03-29T01:00 03-29T02:00")]
    [InlineData("10-25 01:00", "FREQ=HOURLY;COUNT=3", "10-24T23:00 10-25T00:00 10-25T02:00")]
    [InlineData(
        "06-09 08:00",
        "FREQ=SECONDLY;INTERVAL=30;BYSECOND=0,60;COUNT=3",
        "06-09T06:00 06-09T06:01 06-09T06:02"
    )]
    [InlineData("06-09 08:00", "FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30;COUNT=9", "06-09T06:00")]
    [InlineData("06-09 08:00", "FREQ=DAILY;UNTIL=20200101", "06-09T06:00")]
    public void A_series_steps_on_its_own_wall_clock_from_a_start_that_always_counts(
        string start,
        string rule,
        string utc
    ) =>
        Assert.Equal(
            utc,
            Of(new Lesson(At(start), rule, Zone: "Europe/Berlin")).Starts(last: "9000-01-01")
        );

    [Fact]
    public void A_huge_count_ends_on_its_second_without_being_built()
    {
        var last = At("01-01 00:00").PlusSeconds(1_999_999_999);
        Assert.Equal(
            last,
            Of(new Lesson(At("01-01 00:00"), "FREQ=SECONDLY;COUNT=2000000000"))
                .Between(last.Date, last.Date.PlusDays(9))[^1]
                .Start.LocalDateTime
        );
    }

    [Fact]
    public void Too_many_occurrences_are_refused_and_the_limit_can_be_changed()
    {
        var endless = Of(new Lesson(At("01-01 00:00"), "FREQ=SECONDLY"));
        var fault = Assert.Throws<CalendarLimitException>(() => endless.Starts());
        Assert.Contains("1,000,000 occurrences", fault.Message);

        var daily = Of(new Lesson(At("06-01 08:00"), "FREQ=DAILY"));
        Assert.Equal(30, daily.WithOccurrenceLimit(30).Between(June(1), June(30)).Count);
        Assert.Throws<CalendarLimitException>(() =>
            daily.WithOccurrenceLimit(29).Between(June(1), June(30))
        );
    }

    [Fact]
    public void Exclusions_take_from_the_start_the_rule_and_the_additions()
    {
        var market = new Market(June(9), RepeatRule.Parse("FREQ=WEEKLY;COUNT=3"))
        {
            Except = [June(9), June(16), June(30)],
            Also = [June(1), June(23), June(30), new(2026, 7, 1)],
        };
        Assert.Equal("06-01 06-23 07-01", Of(market).Starts());
    }

    [Fact]
    public void An_all_day_occurrence_that_began_earlier_is_shown() =>
        Assert.Equal(
            "06-28",
            Of(new Market(new(2020, 6, 28), RepeatRule.Parse("FREQ=YEARLY"), new(2020, 7, 3)))
                .Starts("07-03", "07-31")
        );

    [Fact]
    public void Series_and_single_records_come_in_one_order_in_every_view()
    {
        var calendar = Of(
            new(At("06-09 08:00"), null) { Id = 1 },
            new(At("06-08 08:00"), "FREQ=DAILY") { Id = 2 },
            new Lesson(At("06-09 08:00"), null, 5) { Id = 3 }
        );
        Assert.Equal("3 1 2", Join(calendar.Between(June(9), June(9)).Select(e => e.Id)));
        Assert.Equal(
            [3, 3, 3, 3, 3],
            [
                calendar.Day(June(9)).Columns[0].Count,
                calendar.Heatmap(June(9), June(9)).Days[0].Count,
                calendar.Agenda(June(9), June(9)).Count,
                calendar.Timeline(June(9), 1).Rows[0].Count,
                calendar.KpiMonth(2026, 6).Days[9].Count,
            ]
        );
    }

    [Theory]
    [InlineData("FREQ=WEEKLY;BYDAY=XX", "BYDAY has 'XX'")]
    [InlineData("BYDAY=MO", "FREQ is missing")]
    [InlineData("FREQ=DAILY;INTERVAL=0", "INTERVAL has '0'")]
    [InlineData("FREQ=DAILY;COUNT=2;UNTIL=20270101", "COUNT and UNTIL")]
    [InlineData("FREQ=DAILY;UNTIL=20270230", "UNTIL has")]
    [InlineData("FREQ=DAILY;BYMONHT=1", "Did you mean 'BYMONTH'?")]
    [InlineData("FREQ=WEEKLY;BYDAY=2MO", "BYDAY can number")]
    [InlineData("FREQ=MONTHLY;BYMONTHDAY=0", "other than 0")]
    [InlineData("every Tuesday", "Write NAME=VALUE")]
    public void A_bad_rule_names_its_bad_part(string rule, string cause)
    {
        var fault = Assert.Throws<CalendarDataException>(() =>
            Of(new Lesson(At("06-09 08:00"), rule)).Starts()
        );
        Assert.Equal("Rule", fault.Member);
        Assert.Contains(cause, fault.Cause);
    }

    [Fact]
    public void A_rule_prints_as_text_that_reads_back_equal() =>
        Rules.Holds(text =>
        {
            var rule = RepeatRule.Parse(text);
            Assert.Equal(rule, RepeatRule.Parse(rule.ToString()));
            Assert.Equal(
                Of(new Lesson(At("01-01 02:30"), text)).Starts(last: "12-31"),
                Of(new Lesson(At("01-01 02:30"), rule.ToString())).Starts(last: "12-31")
            );
        });

    [Theory]
    [InlineData(
        "FREQ=WEEKLY;INTERVAL=2;BYDAY=TU;UNTIL=20270105",
        "Every two weeks on Tuesday, until 5 January 2027"
    )]
    [InlineData(
        "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=12",
        "Every month on weekdays, taking the last in each month, 12 times"
    )]
    [InlineData(
        "FREQ=YEARLY;BYMONTH=11;BYDAY=4TH;BYHOUR=9;BYMINUTE=0,30",
        "Every year in November on the fourth Thursday at 09:00 and 09:30"
    )]
    [InlineData(
        "FREQ=MONTHLY;BYMONTHDAY=-2,1,13;BYDAY=FR",
        "Every month on the 1st, 13th and second to last day if it is Friday"
    )]
    public void A_rule_describes_itself(string rule, string words) =>
        Assert.Equal(words, Under("fr-FR", RepeatRule.Parse(rule).Describe));
}
