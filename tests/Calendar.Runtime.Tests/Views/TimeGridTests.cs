using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class TimeGridTests
{
    [Theory]
    [InlineData("UTC", "06-09 22:15", "06-10 00:00", "9:1335-1440")]
    [InlineData("UTC", "06-09 21:30", "06-10 04:00", "9:1290-1440> 10:<0-240")]
    [InlineData("UTC", "06-08 00:00", "06-08 00:00", "8:0-0")]
    [InlineData("America/New_York", "03-11 02:00", "03-11 07:00", "10:1320-1440> 11:<0-180")]
    [InlineData("Europe/Berlin", "10-25 00:15", "10-25 01:15", "25:135-195")]
    [InlineData("Europe/Berlin", "10-25 09:00", "10-25 10:00", "25:600-660")]
    [InlineData("America/Santiago", "09-06 02:00", "09-06 04:00", "5:1320-1440")]
    [InlineData("America/Santiago", "09-06 02:00", "09-06 05:00", "5:1320-1440> 6:<60-120")]
    public void Cards_follow_the_wall_clock_and_are_cut_at_midnight(
        string zone,
        string start,
        string end,
        string expected
    )
    {
        var view = Of(new Moment(Utc(start), Utc(end)))
            .InZone(zone)
            .TimeGrid(At(start).Date.PlusDays(-2), 5);
        var cards = view.Columns.SelectMany(column => column.Cards, Describe);
        Assert.Equal((expected, 0), (Join(cards), view.Bars.Count));

        static string Describe(TimeGridColumn<Moment> column, Card<Moment> card)
        {
            var before = card.ContinuesBefore ? "<" : "";
            var after = card.ContinuesAfter ? ">" : "";
            return $"{column.Day}:{before}{card.StartMinute}-{card.EndMinute}{after}";
        }
    }

    [Theory]
    [InlineData("14:00-14:00 14:00-14:00", "0 0.5")]
    [InlineData("09:00-09:45 09:45-10:15", "0 0")]
    [InlineData(
        "08:00-13:00 08:00-10:00 09:00-11:00 10:00-12:00 11:00-14:00 12:00-15:00",
        "0 0.33 0.67 0.33 0.67 0.33"
    )]
    public void Cards_are_packed_by_their_drawn_extent(string times, string lefts)
    {
        var meetings = times
            .Split(' ')
            .Select(range => new Meeting("", At("06-09 " + range[..5]), At("06-09 " + range[6..])));
        var cards = Of([.. meetings]).Day(June(9)).Columns[0].Cards;
        Assert.Equal(lefts, Join(cards.Select(card => Math.Round(card.Left, 2))));
    }

    [Theory]
    [InlineData("America/New_York", 3, 8, "8:120-180 Clocks go forward")]
    [InlineData("Europe/Berlin", 10, 19, "25:120-180 Clocks go back")]
    [InlineData("America/Santiago", 4, 1, "4:1380-1440 Clocks go back")]
    public void Only_the_day_of_a_clock_change_is_marked(
        string zone,
        int month,
        int day,
        string expected
    )
    {
        var view = None.InZone(zone).TimeGrid(new LocalDate(2026, month, day), 7);
        var marked = Assert.Single(view.Columns, column => column.ClockChange is not null);
        var change = marked.ClockChange;
        Assert.Equal(
            expected,
            $"{marked.Day}:{change.StartMinute}-{change.EndMinute} {change.Label}"
        );
    }

    [Fact]
    public void Slots_are_those_of_the_whole_calendar_declared_first_and_unassigned_last()
    {
        var calendar = Of(
            new("", At("06-09 08:00"), Tons: 2, Room: "Room 10"),
            new("", At("01-01 08:00"), Room: "Room 9"),
            new Meeting("", At("06-09 08:00"))
        );
        var view = calendar
            .WithSlots(new EventCategory("Z", label: "Hall"))
            .Day(June(9), new() { Columns = TimeGridColumns.BySlot });
        Assert.Equal(
            [
                "Hall: 0 events",
                "Room 9: 0 events",
                "Room 10: 1 event · 2\u00a0t",
                "Unassigned: 1 event",
            ],
            view.Columns.Select(column => $"{column.SlotLabel}: {column.Summary}")
        );
    }

    [Fact]
    public void Events_outside_the_visible_hours_or_days_are_counted()
    {
        var calendar = Of(
            new("early", At("06-09 06:00"), At("06-09 08:00")),
            new("cut", At("06-09 07:00"), At("06-09 09:00")),
            new("late", At("06-09 17:00")),
            new Meeting("sunday", At("06-14 10:00"))
        );
        var view = calendar.Week(
            June(9),
            new()
            {
                FirstHour = 8,
                LastHour = 17,
                HiddenDays = [DayOfWeek.Saturday, DayOfWeek.Sunday],
            }
        );
        Assert.Equal(5, view.Columns.Count);
        Assert.Equal("sunday", Join(view.OnHiddenDays));

        var tuesday = view.Columns[1];
        Assert.Equal(3, tuesday.Count);
        Assert.Equal("early", Join(tuesday.Earlier));
        Assert.Equal("late", Join(tuesday.Later));

        var card = Assert.Single(tuesday.Cards);
        Assert.Equal((7 * 60, 8 * 60, 60), (card.StartMinute, card.DrawnMinute, card.DrawnLength));
        Assert.True(card.ContinuesBefore);
    }

    [Fact]
    public void Hours_can_fit_the_data_and_are_labelled_as_the_culture_does()
    {
        var view = Of(new Meeting("", At("06-09 12:20"), At("06-09 13:05")))
            .InCulture("en-US")
            .Day(June(9), new() { FitHours = true });
        Assert.Equal(
            ["12:00 PM", null, "1:00 PM", null],
            view.Marks.Select(mark => mark.Label?.Replace('\u202f', ' '))
        );
    }

    [Fact]
    public void A_step_passes_over_hidden_days() =>
        Assert.Equal(
            June(15),
            None.Day(June(12), new() { HiddenDays = [DayOfWeek.Saturday, DayOfWeek.Sunday] })
                .Next()
                .FirstDate
        );

    [Fact]
    public void All_day_events_are_bars_across_the_shown_days()
    {
        var view = Of(new Stay("", June(11), June(16)))
            .TimeGrid(June(8), 14, new() { HiddenDays = [DayOfWeek.Saturday, DayOfWeek.Sunday] });
        Assert.Equal((3, 4), view.Bars.Select(bar => (bar.Column, bar.Span)).Single());
    }

    [Theory]
    [InlineData("en-GB", 380)]
    [InlineData("he-IL", 1500)]
    public void A_card_has_pixels_mirrored_for_right_to_left(string culture, double x)
    {
        var box = Of(new Meeting("", At("06-09 02:00"), At("06-09 03:30")))
            .InCulture(culture)
            .Week(June(9), new() { ColumnWidth = 300, HourHeight = 60 })
            .Columns[1]
            .Cards[0]
            .Box;
        Assert.Equal((x, 205, 300, 90), (box.X, box.Y, box.Width, box.Height));
    }

    [Fact]
    public void Only_today_has_the_current_time()
    {
        var calendar = None.InZone("Europe/Berlin").WithClock(ClockAt("06-09 10:30"));
        var columns = calendar.TimeGrid(June(8), 3).Columns;
        Assert.Equal([null, 12 * 60 + 30, null], columns.Select(column => column.NowMinute));
    }

    [Fact]
    public void Options_are_guarded_at_run_time_too()
    {
        var indent = double.NaN;
        var fault = Assert.Throws<ArgumentOutOfRangeException>(() =>
            new TimeGridOptions { Indent = indent }
        );
        Assert.Contains("Indent must be from 0 to 0.75", fault.Message);
    }
}
