using CsCheck;
using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class NightAxisTests
{
    private static readonly TimeGridOptions Nights = new()
    {
        FirstHour = 18,
        HoursPastMidnight = 6,
    };

    private static readonly TimelineOptions NightLines = new()
    {
        FirstHour = 18,
        HoursPastMidnight = 6,
    };

    [Theory]
    [InlineData("06-09 22:00", "06-10 06:00", "9:1320-1800")]
    [InlineData("06-10 01:00", "06-10 02:00", "9:1500-1560")]
    [InlineData("06-10 00:00", "06-10 00:00", "9:1440-1440")]
    [InlineData("06-09 22:00", "06-10 19:00", "9:1320-1800> 10:<360-1140")]
    [InlineData("06-11 05:00", "06-11 09:00", "10:1740-1800>")]
    [InlineData("06-09 01:00", "06-09 02:00", "")]
    public void The_small_hours_belong_to_the_evening_before(
        string start,
        string end,
        string expected
    )
    {
        var view = Of(new Meeting("", At(start), At(end))).TimeGrid(June(9), 2, Nights);

        Assert.Equal(expected, Join(view.Columns.SelectMany(column => column.Cards, Describe)));

        static string Describe(TimeGridColumn<Meeting> column, Card<Meeting> card)
        {
            var before = card.ContinuesBefore ? "<" : "";
            var after = card.ContinuesAfter ? ">" : "";
            return $"{column.Day}:{before}{card.StartMinute}-{card.EndMinute}{after}";
        }
    }

    [Fact]
    public void With_all_hours_shown_every_minute_is_drawn_once_and_every_event_counted_once()
    {
        var startMinutes = Gen.Int[0, 3 * 1440];
        var lengths = Gen.Int[1, 2 * 1440];
        Gen.Select(Gen.Int[1, 23], startMinutes, lengths)
            .Holds(example => Check(example.Item1, example.Item2, example.Item3));

        static void Check(int turn, int startMinute, int length)
        {
            var start = At("06-09 00:00").PlusMinutes(startMinute);
            var options = new TimeGridOptions { FirstHour = turn, HoursPastMidnight = turn };
            var calendar = Of(new Meeting("", start, start.PlusMinutes(length)));

            // One page for each day, so that an event at a page's edge is tried too.
            var columns = Enumerable
                .Range(8, 8)
                .Select(day => calendar.Day(June(day), options).Columns[0])
                .ToArray();

            var cards = columns.SelectMany(column => column.Cards);
            Assert.Equal(length, cards.Sum(card => card.EndMinute - card.StartMinute));
            Assert.Equal(1, columns.Sum(column => column.Count));
        }
    }

    [Fact]
    public void Labels_now_and_closed_times_go_on_past_midnight()
    {
        var calendar = None.InZone("UTC")
            .InCulture("en-GB")
            .WithClock(ClockAt("06-10 01:30"))
            .WithHours("Tu 20:00-04:00");

        var view = calendar.TimeGrid(June(9), 2, Nights);

        var labels = view.Marks.Select(mark => mark.Label).OfType<string>();
        Assert.Equal("23:00 00:00 01:00", Join(labels.Skip(5).Take(3)));
        Assert.Equal([1530, null], view.Columns.Select(column => column.NowMinute));
        Assert.Equal(
            ["18:00 – 20:00", "04:00 – 06:00"],
            view.Columns[0].ClosedTimes.Select(time => time.TimeText)
        );
        Assert.Equal(7.5 / 24, calendar.Timeline(June(9), 2, NightLines).NowLeft);
    }

    [Fact]
    public void A_clock_change_is_marked_in_the_night_that_has_it()
    {
        var view = None.InZone("Europe/Berlin").TimeGrid(new LocalDate(2026, 3, 28), 2, Nights);

        Assert.Equal([1560, null], view.Columns.Select(column => column.ClockChange?.StartMinute));
    }

    [Theory]
    [InlineData("06-09 21:00", "06-10 03:00", 0.125, 0.25)]
    [InlineData("06-11 00:00", "06-11 06:00", 0.75, 0.25)]
    public void A_night_shift_is_one_unbroken_bar(
        string start,
        string end,
        double left,
        double width
    )
    {
        var view = Of(new Meeting("", At(start), At(end))).Timeline(June(9), 2, NightLines);

        var bar = Assert.Single(view.Rows[0].Bars);
        Assert.Equal((left, width), (bar.Left, bar.Width));
        Assert.False(bar.ContinuesBefore || bar.ContinuesAfter);
    }

    [Theory]
    [InlineData(4, 24, "at most FirstHour")]
    [InlineData(18, 22, "LastHour, 22")]
    public void Hours_that_contradict_each_other_are_refused(int first, int last, string reason)
    {
        var options = Nights with { FirstHour = first, LastHour = last };

        var error = Assert.Throws<ArgumentException>(() => None.Day(June(9), options));

        Assert.Contains(reason, error.Message);
    }
}
