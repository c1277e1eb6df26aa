using System.Globalization;
using CsCheck;
using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class MonthTests
{
    [Fact]
    public void Days_have_the_classes_of_CLNDR()
    {
        var view = Of(new Stay("a", June(9)))
            .WithClock(ClockAt("06-09 12:00"))
            .Within(June(2), null)
            .Month(2026, 6, new() { Selected = June(9) });
        Assert.Equal(
            "day past inactive calendar-day-2026-06-01 calendar-dow-1",
            view.Days[0].Classes
        );
        Assert.Equal(
            "day today event selected calendar-day-2026-06-09 calendar-dow-2",
            view.On(June(9)).Classes
        );
        Assert.Equal(
            "day adjacent-month next-month calendar-day-2026-07-05 calendar-dow-0",
            view.Days[^1].Classes
        );
    }

    [Fact]
    public void Hidden_adjacent_days_are_empty_but_their_months_keep_their_events()
    {
        var view = Of(new Stay("a", June(29), new(2026, 7, 2)))
            .Month(2026, 6, new() { ShowAdjacentMonths = false, ForceSixRows = true });
        var cell = view.On(new(2026, 7, 1));
        Assert.Equal(
            (6, "empty next-month", 0),
            (view.NumberOfRows, cell.Classes, cell.Events.Count)
        );
        Assert.Equal(
            (2, true),
            view.Weeks[4].Bars.Select(bar => (bar.Span, bar.ContinuesAfter)).Single()
        );
        Assert.Equal(
            ("", "a", "a"),
            (Join(view.EventsLastMonth), Join(view.EventsThisMonth), Join(view.EventsNextMonth))
        );
    }

    [Fact]
    public void An_event_longer_than_the_view_is_on_every_day()
    {
        var view = Of(new Stay("a", new(2026, 4, 20), new(2026, 8, 10))).Month(2026, 6);
        foreach (var week in view.Weeks)
        {
            var bar = Assert.Single(week.Bars);
            Assert.Equal((7, true, true), (bar.Span, bar.ContinuesBefore, bar.ContinuesAfter));
        }
    }

    [Fact]
    public void A_Sunday_that_ends_at_midnight_stays_in_its_row()
    {
        var view = Of(new Meeting("a", At("06-07 18:00"), At("06-08 00:00"))).Month(2026, 6);
        Assert.Equal([1, 0], view.Weeks.Take(2).Select(week => week.Bars.Count));
    }

    [Fact]
    public void A_given_first_weekday_goes_before_the_cultures()
    {
        var fromMonday = Of(new Meeting("a", At("06-07 20:00"), At("06-10 12:00")));
        var bars = fromMonday.InCulture("en-US").Month(2026, 6).Weeks.SelectMany(week => week.Bars);
        Assert.Equal([(6, 1), (0, 3)], bars.Select(bar => (bar.Column, bar.Span)));
    }

    [Fact]
    public void Weekday_labels_follow_the_culture_or_are_given_from_Sunday()
    {
        Assert.Equal(
            "lun.",
            Under("en-US", () => None.InCulture("fr-FR").Month(2026, 6).DaysOfTheWeek[0])
        );

        var options = new MonthOptions { DaysOfTheWeek = ["D", "L", "M", "X", "J", "V", "S"] };
        var spanish = None.InCulture("es-ES").Month(2026, 6, options);
        Assert.Equal("L M X J V S D", Join(spanish.DaysOfTheWeek));
    }

    [Fact]
    public void Shown_and_hidden_add_up_on_each_day()
    {
        var view = Of(
                new("A", June(8), June(10)),
                new("B", June(8), June(10)),
                new("C", June(8), June(9)),
                new Stay("D", June(9), June(10))
            )
            .Month(2026, 6, new() { MaxRows = 2 });
        Assert.Equal([1, 2, 1], view.Weeks[1].Days.Take(3).Select(day => day.More));
    }

    [Fact]
    public void A_hidden_event_appears_as_soon_as_there_is_room()
    {
        var view = Of(
                new("A", June(7), June(9)),
                new("B", June(7), June(9)),
                new Stay("C", June(9), June(11))
            )
            .Month(2026, 6, new() { MaxRows = 2 });
        Assert.Equal([1, 0, 0], view.Weeks[1].Days.Skip(1).Take(3).Select(day => day.More));
        var bar = Assert.Single(view.On(June(10)).Bars);
        Assert.Equal(("C", 2, true), (bar.Event.Title, bar.Span, bar.ContinuesBefore));
    }

    [Fact]
    public void Bars_never_overlap_and_hide_only_what_cannot_fit()
    {
        var anyStay = Gen.Select(Gen.Int[-10, 40], Gen.Int[0, 12], StayFromJune);
        var cases = Gen.Select(anyStay.Array[0, 40], Gen.Int[0, 5].Nullable(), Gen.Bool);
        cases.Holds(given =>
        {
            var (stays, maxRows, adjacent) = given;
            var options = new MonthOptions { MaxRows = maxRows, ShowAdjacentMonths = adjacent };
            foreach (var week in stays.ToCalendar().Month(2026, 6, options).Weeks)
                AssertWellStacked(week, maxRows ?? int.MaxValue);
        });

        static Stay StayFromJune(int offset, int length) =>
            new("", June(1).PlusDays(offset), June(1).PlusDays(offset + length));
    }

    [Fact]
    public void Totals_are_credited_to_the_first_day_only()
    {
        var view = Of(
                new Meeting("a", At("06-09 22:00"), At("06-10 02:00"), 2.5),
                new Meeting("b", At("06-09 08:00"), Tons: 1)
            )
            .Month(2026, 6);
        var ninth = view.On(June(9));
        var tenth = view.On(June(10));
        Assert.Equal((2, 3.5m, "3.5\u00a0t"), (ninth.Count, ninth.Quantity, ninth.TotalText));
        Assert.Equal((0, 0m, ""), (tenth.Count, tenth.Quantity, tenth.TotalText));
    }

    [Theory]
    [InlineData(2026, DayOfWeek.Monday, 2026, 1)]
    [InlineData(2027, DayOfWeek.Monday, 2026, 53)]
    [InlineData(2027, DayOfWeek.Friday, 2027, 1)]
    public void A_week_has_the_ISO_number_of_its_Thursday(
        int year,
        DayOfWeek first,
        int weekYear,
        int number
    )
    {
        var week = None.WeekStartsOn(first).Month(year, 1).Weeks[0];
        Assert.Equal((weekYear, number), (week.Year, week.Number));
    }

    [Theory]
    [InlineData("", "June 2026")]
    [InlineData("th-TH", "มิถุนายน 2569")]
    [InlineData("fa-IR", "ژوئن")]
    [InlineData("ar-SA", "يونيو")]
    public void Months_are_Gregorian_in_every_culture(string culture, string title)
    {
        var view = None.InCulture(culture).Month(2026, 6);
        Assert.Contains(title, view.Title);
        Assert.Equal((2026, June(1)), (view.Year, view.FirstDate));
    }

    [Fact]
    public void Every_culture_can_title_a_view() =>
        Assert.All(CultureInfo.GetCultures(CultureTypes.AllCultures), culture =>
            Assert.NotEmpty(None.InCulture(culture).Days(June(1), 3).Title)
        );

    [Theory]
    [InlineData(2026, 0, "month must be from 1 to 12")]
    [InlineData(9999, 12, "cover the dates 0002-01-01 to 9998-12-31")]
    public void A_month_that_cannot_be_shown_says_why(int year, int month, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<ArgumentOutOfRangeException>(() => None.Month(year, month)).Message
        );

    private static void AssertWellStacked(CalendarWeek<Stay> week, int maxRows)
    {
        Assert.Equal(week.Bars.Count, week.Bars.DistinctBy(bar => bar.Event).Count());

        var lanes = Math.Min(maxRows, week.Days.Max(day => day.Events.Count));
        Assert.All(week.Bars, bar => Assert.InRange(bar.Lane, 0, lanes - 1));

        foreach (var (column, day) in week.Days.Index())
        {
            var over = week.Bars.Where(bar => Covers(bar, column)).ToList();
            Assert.Equal(day.Events.Count - day.More, over.Count);
            Assert.Equal(over.Count, over.DistinctBy(bar => bar.Lane).Count());
            Assert.All(over, bar => Assert.Contains(bar.Event, day.Events));
        }
    }

    private static bool Covers(Bar<Stay> bar, int column) =>
        bar.Column <= column && column < bar.Column + bar.Span;
}
