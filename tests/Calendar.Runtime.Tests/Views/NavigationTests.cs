using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class NavigationTests
{
    private static readonly EventCalendar<Stay> Summer = None.Within(June(20), new(2026, 8, 3))
        .WithClock(ClockAt("07-31 12:00"));

    [Fact]
    public void Steps_from_the_31st_do_not_skip_a_month()
    {
        var march = None.WithClock(ClockAt("03-31 12:00")).Month();
        Assert.Equal("April 2026", march.Next().Title);
        Assert.Equal("February 2026", march.Previous().Title);
        Assert.Equal("March 2027", march.NextYear().Title);
        Assert.Equal("March 2025", march.PreviousYear().Title);
    }

    [Fact]
    public void Inactive_buttons_stay_put()
    {
        var june = Summer.Month(2026, 6);
        Assert.True(june.Navigation.Previous.IsInactive);
        Assert.False(june.Navigation.Next.IsInactive);
        Assert.True(june.Navigation.NextYear.IsInactive);
        Assert.False(june.Navigation.Today.IsInactive);
        Assert.Same(june, june.Previous().NextYear().PreviousYear());
        Assert.Equal(("July", "August"), (june.Today().Month, june.Next().Next().Next().Month));
    }

    [Fact]
    public void A_jump_lands_on_the_nearest_allowed_month()
    {
        var july = Summer.Month(2026, 7);
        Assert.Equal("June", july.WithMonth(1).Month);
        Assert.Equal("August", july.WithYear(2030).Month);
        Assert.Equal("August", july.PlusMonths(int.MaxValue).Month);
        Assert.Equal("June", july.GoTo(LocalDate.MinIsoValue).Month);
        Assert.Equal("June", Summer.Month(2020, 1).Next().Month);
    }

    [Theory]
    [InlineData("février")]
    [InlineData("FÉVR")]
    [InlineData("February")]
    public void A_month_is_found_by_name(string name) =>
        Assert.Equal(2, None.InCulture("fr-FR").Month(2026, 6).WithMonth(name).MonthNumber);

    [Fact]
    public void A_misspelt_month_gets_a_suggestion() =>
        Assert.Contains(
            "Did you mean 'February'?",
            Assert.Throws<ArgumentException>(() => None.Month(2026, 6).WithMonth("Febuary")).Message
        );

    [Fact]
    public void Navigation_stops_at_the_ends_of_time()
    {
        Assert.True(None.Month(9998, 12).Navigation.Next.IsInactive);
        Assert.True(None.Month(2, 1).Navigation.Previous.IsInactive);
        Assert.True(None.Months(9998, 1, 10).Navigation.Next.IsInactive);
    }

    [Fact]
    public void Several_months_move_by_their_own_step() =>
        Assert.Equal(
            ["December", "January", "February"],
            None.Months(2026, 11, 3, step: 1).Next().Months.Select(month => month.Month)
        );

    [Fact]
    public void A_run_of_days_moves_by_its_own_step_and_keeps_its_weekday()
    {
        var run = Summer.Days(June(24), 10, step: 7);
        Assert.Equal(
            ("Wed", 2, "24 Jun – 3 Jul 2026"),
            (run.DaysOfTheWeek[0], run.Weeks.Count, run.Title)
        );
        Assert.Equal(
            (new LocalDate(2026, 7, 1), new LocalDate(2026, 7, 29)),
            (run.Next().FirstDate, run.Today().FirstDate)
        );
    }

    [Fact]
    public void Only_active_buttons_have_addresses()
    {
        var buttons = Summer.WithLinks(date => $"?date={Iso(date)}").Month(2026, 6).Navigation;
        Assert.Equal((null, "?date=2026-07-01"), (buttons.Previous.Url, buttons.Next.Url));
    }
}
