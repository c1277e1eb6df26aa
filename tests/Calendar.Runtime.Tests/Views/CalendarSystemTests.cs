using System.Globalization;
using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class CalendarSystemTests
{
    [Fact]
    public void Farvardin_1405_has_its_own_days_and_ISO_dates()
    {
        var view = None.InCalendar(CalendarSystem.PersianAstronomical)
            .InCulture("fa-IR")
            .Month(1405, 1);
        var days = view.Days.Where(day => !day.IsAdjacentMonth).ToList();
        Assert.Equal(
            (new LocalDate(2026, 3, 21), new LocalDate(2026, 4, 20), 31, 1405, "rtl"),
            (days[0].Date, days[^1].Date, days[^1].Day, view.Year, view.Direction)
        );
    }

    [Theory]
    [InlineData("fa-IR", "Persian Algorithmic", 1405, typeof(PersianCalendar))]
    [InlineData("ar-SA", "Um Al Qura", 1448, typeof(UmAlQuraCalendar))]
    [InlineData("he-IL", "Hebrew Civil", 5786, typeof(HebrewCalendar))]
    [InlineData("he-IL", "Hebrew Civil", 5787, typeof(HebrewCalendar))]
    public void Months_have_the_names_and_days_that_NET_gives_them(
        string name,
        string system,
        int year,
        Type theirs
    )
    {
        var calendar = (Calendar)Activator.CreateInstance(theirs);
        var culture = new CultureInfo(name);
        culture.DateTimeFormat.Calendar = calendar;

        var view = None.InCulture(name).InCalendar(CalendarSystem.ForId(system)).Month(year, 1);
        for (var month = 1; month <= calendar.GetMonthsInYear(year); month++)
        {
            var first = calendar.ToDateTime(year, month, 1, 0, 0, 0, 0);
            Assert.Equal(first.ToString("MMMM", culture), view.Month);
            Assert.Equal(first.ToString("Y", culture), view.Title);
            Assert.Equal(LocalDate.FromDateTime(first), view.FirstDate);
            view = view.Next();
        }
        Assert.Equal((year + 1, 1), (view.Year, view.MonthNumber));
    }

    [Theory]
    [InlineData("Hebrew Civil", 5787, 7, "Wednesday, March 10, 2027", "Wednesday, Adar II 1, 5787")]
    [InlineData(
        "Hebrew Scriptural",
        5786,
        12,
        "Wednesday, February 18, 2026",
        "Wednesday, Adar 1, 5786"
    )]
    [InlineData(
        "Um Al Qura",
        1447,
        9,
        "Wednesday, February 18, 2026",
        "Wednesday, Ramadan 1, 1447"
    )]
    [InlineData("Julian", 2026, 6, "Sunday, June 14, 2026", "Sunday, June 1, 2026")]
    public void Other_languages_get_Latin_spellings(
        string system,
        int year,
        int month,
        string gregorian,
        string expected
    )
    {
        var english = None.InCulture("en-US");
        var first = english
            .InCalendar(CalendarSystem.ForId(system))
            .Month(year, month)
            .Days.First(day => !day.IsAdjacentMonth);
        Assert.Equal((gregorian, expected), (english.Day(first.Date).Title, first.Label));
    }

    [Fact]
    public void A_variant_that_NET_lacks_still_gets_native_names() =>
        Assert.Equal(
            None.InCulture("ar-SA").InCalendar(CalendarSystem.UmAlQura).Month(1448, 9).Month,
            None.InCulture("ar-SA").InCalendar(CalendarSystem.IslamicBcl).Month(1600, 9).Month
        );

    [Fact]
    public void A_leap_year_has_thirteen_months_in_a_heat_map()
    {
        var hebrew = Of(new Stay("", new(2027, 1, 1))).InCalendar(CalendarSystem.HebrewCivil);
        var view = hebrew.Heatmap(new() { Mode = HeatmapMode.Years });
        Assert.Equal(13, view.Labels.Count(label => label.Kind == "month"));
    }

    [Fact]
    public void Umm_al_Qura_says_which_dates_it_covers()
    {
        var calendar = None.InCalendar(CalendarSystem.UmAlQura);
        var tooLate = new LocalDate(2200, 1, 1);
        var fault = Assert.Throws<ArgumentOutOfRangeException>(() => calendar.Week(tooLate));
        Assert.Contains("Um Al Qura calendar cover", fault.Message);
    }
}
