using CsCheck;
using NodaTime.Extensions;
using static Calendaring.Tests.Repeating;

namespace Calendaring.Tests;

public class RepeatChoiceTests
{
    /// <summary>Users have stored this. It must open in every release.</summary>
    private const string Version1 =
        """{"version":1,"start":"2026-06-02","end":"2026-06-30","pattern":"weekly","weekdays":[],"weekStart":"MO","usesLastDay":false,"selected":["2026-06-04"],"add":["2026-06-05"],"delete":["2026-06-16"]}""";

    private static readonly RepeatChoice Weekly = RepeatChoice.Create(
        June(2),
        June(30),
        RepeatPattern.Weekly,
        selected: [June(4)]
    );

    [Fact]
    public void It_starts_today_and_ends_15_years_on()
    {
        var choice = RepeatChoice.Create(
            clock: ClockAt("06-09 23:00").InZone(DateTimeZoneProviders.Tzdb["Asia/Tokyo"])
        );
        Assert.Equal(
            (June(10), new LocalDate(2041, 6, 10), DayOfWeek.Wednesday, June(10)),
            (choice.Start, choice.End, choice.Weekdays.Single(), choice.Dates.Single())
        );
    }

    [Theory]
    [InlineData("01-29", RepeatPattern.MonthlyDay, false, "01-29 04-30 07-30")]
    [InlineData("01-31", RepeatPattern.MonthlyDate, false, "01-31 03-31 05-31")]
    [InlineData("01-31", RepeatPattern.MonthlyDate, true, "01-31 02-28 03-31")]
    [InlineData("02-28", RepeatPattern.MonthlyDate, true, "02-28 03-28 04-28")]
    [InlineData("2028-02-29", RepeatPattern.Annually, false, "02-29 02-29 02-29")]
    [InlineData("2028-02-29", RepeatPattern.Annually, true, "02-29 02-28 02-28")]
    public void Short_months_are_skipped_or_take_their_last_day(
        string start,
        RepeatPattern pattern,
        bool usesLastDay,
        string expected
    )
    {
        var first = At(start + " 00:00").Date;
        var choice = RepeatChoice.Create(first, pattern: pattern, usesLastDay: usesLastDay);
        Assert.Equal(expected, Join(choice.Dates.Take(3).Select(MonthAndDay)));
    }

    [Fact]
    public void A_fortnight_keeps_its_rhythm_for_all_15_years()
    {
        var dates = RepeatChoice.Create(June(9), pattern: RepeatPattern.TwoWeekly).Dates;
        Assert.Equal(Enumerable.Range(0, 392).Select(i => June(9).PlusWeeks(2 * i)), dates);
    }

    [Theory]
    [InlineData(5, "5", "")]
    [InlineData(9, "", "9")]
    [InlineData(4, "", "4")]
    [InlineData(2, "", "")]
    [InlineData(1, "", "")]
    public void A_toggle_adds_or_deletes_and_a_second_one_undoes_it(
        int day,
        string added,
        string deleted
    )
    {
        var once = Weekly.Toggle(June(day));
        Assert.Equal(added, Join(once.DatesToAdd.Select(date => date.Day)));
        Assert.Equal(deleted, Join(once.DatesToDelete.Select(date => date.Day)));
        Assert.Equal(Weekly.ToJson(), once.Toggle(June(day)).ToJson());
    }

    [Fact]
    public void Exceptions_survive_a_pattern_but_not_a_range_and_reset_goes_back()
    {
        var changed = Weekly.Toggle(June(5)).Toggle(June(30)).WithPattern(RepeatPattern.Daily);
        Assert.Equal((1, 1), (changed.DatesToAdd.Count, changed.DatesToDelete.Count));

        var cut = changed.WithRange(June(6), June(29));
        Assert.Equal((0, 0), (cut.DatesToAdd.Count, cut.DatesToDelete.Count));
        Assert.Equal(Weekly.ToJson(), changed.Reset().ToJson());
        Assert.Equal(
            "The end, 2026-06-01, is before the start, 2026-06-02.",
            Assert.Throws<ArgumentException>(() => Weekly.WithRange(June(2), June(1))).Message
        );
    }

    [Fact]
    public void The_dates_are_those_toggled_and_those_that_a_series_with_its_rule_and_lists_has() =>
        Gen.Select(
                Gen.Int[0, 1_500],
                Gen.Enum<RepeatPattern>(),
                Gen.Enum<RepeatPattern>(),
                Gen.Enum<DayOfWeek>().Array[0, 3],
                Gen.Int[-3, 40].Array[0, 20],
                Gen.Bool
            )
            .Holds(given =>
            {
                var (offset, pattern, nextPattern, weekdays, toggles, usesLastDay) = given;
                var start = June(1).PlusDays(offset);
                var choice = RepeatChoice.Create(
                    start,
                    start.PlusDays(500),
                    pattern,
                    weekdays,
                    [start.PlusDays(7), start.PlusDays(8)],
                    usesLastDay: usesLastDay
                );
                foreach (var (i, date) in toggles.Select(start.PlusDays).Index())
                {
                    // Halfway through the longest run of toggles.
                    if (i == 10)
                        choice = choice.WithPattern(nextPattern);

                    var expected = choice.Dates.ToHashSet();
                    expected.SymmetricExceptWith(date > start ? [date] : []);
                    choice = choice.Toggle(date);
                    Assert.Equal(expected.Order(), choice.Dates);
                    Assert.Empty(choice.DatesToAdd.Intersect(choice.DatesToDelete));
                }

                var rule = choice.Rule is null ? null : RepeatRule.Parse(choice.Rule.ToString());
                var market = new Market(start, rule)
                {
                    Except = [.. choice.DatesToDelete],
                    Also = choice.ExtraDates,
                };
                Assert.Equal(choice.Dates, Of(market).All().Select(e => e.FirstDate));
                Assert.Equal(choice.Dates, RepeatChoice.FromJson(choice.ToJson()).Dates);
            });

    [Fact]
    public void Version_1_opens_whole()
    {
        Assert.Equal(Version1, Weekly.Toggle(June(5)).Toggle(June(16)).ToJson());
        Assert.Equal(
            [2, 4, 5, 9, 23, 30],
            RepeatChoice.FromJson(Version1).Dates.Select(date => date.Day)
        );
    }

    [Theory]
    [InlineData("\"version\":1", "\"version\":2", "reads version 1, and not 2")]
    [InlineData("weekly", "hourly", "at 'pattern'")]
    [InlineData("[\"2026-06-05\"]", "7", "at 'add'")]
    [InlineData("}", "", "no saved repeat choice")]
    public void Other_JSON_is_refused_with_its_cause(string part, string replacement, string cause)
    {
        var json = Version1.Replace(part, replacement);
        var fault = Assert.Throws<FormatException>(() => RepeatChoice.FromJson(json));
        Assert.Contains(cause, fault.Message);
    }

    [Fact]
    public void The_picker_marks_each_day_and_stays_in_range()
    {
        var picker = RepeatChoice
            .FromJson(Version1)
            .ToCalendar()
            .WithClock(ClockAt("01-01 00:00"))
            .RepeatPicker();
        Assert.Equal(
            [
                "inactive: Out of range",
                "selected: First date",
                "event: Already chosen",
                "event-add: Added",
                "event-repeat: Repeats",
                "event-del: Removed",
            ],
            new[] { 1, 2, 4, 5, 9, 16 }
                .Select(day => picker.Days[day])
                .Select(day => $"{day.Classes.Split(' ')[1]}: {day.MarkLabel}")
        );
        Assert.Same(picker, picker.Next());
    }
}
