using System.Globalization;
using Calendaring.Settings;
using Calendaring.Time;
using NodaTime.Text;
using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class TitleTests
{
    [Theory]
    [InlineData("en-US", "2026-06-08", "2026-06-14", "Jun 8 – 14, 2026")]
    [InlineData("en-GB", "2026-06-29", "2026-07-05", "29 Jun – 5 Jul 2026")]
    [InlineData("en-US", "2026-12-28", "2027-01-03", "Dec 28, 2026 – Jan 3, 2027")]
    [InlineData("de-DE", "2026-06-08", "2026-06-14", "8.–14. Juni 2026")]
    [InlineData("ru-RU", "2026-05-04", "2026-05-10", "4–10 мая 2026 г.")]
    [InlineData("ja-JP", "2026-06-08", "2026-06-14", "2026年6月8日～14日")]
    [InlineData("hu-HU", "2026-06-08", "2026-06-14", "2026. jún. 8–14.")]
    [InlineData("zh-TW", "2026-06-08", "2026-06-14", "2026年6月8日至14日")]
    [InlineData("th-TH", "2026-06-08", "2026-06-14", "8–14 มิ.ย. 2569")]
    public void Days_follow_CLDR(string culture, string first, string last, string title) =>
        Assert.Equal(title, PlainSpaces(Formats(culture).Dates(Days(first, last))));

    [Theory]
    [InlineData("ca-ES", "2026-05-31", "maig de 2026")]
    [InlineData("ca-ES", "2026-08-31", "maig–agost de 2026")]
    [InlineData("pl-PL", "2026-08-31", "maj–sierpień 2026")]
    [InlineData("en-US", "2027-05-31", "May 2026 – May 2027")]
    public void Months_stand_alone(string culture, string last, string title)
    {
        var months = Formats(culture).Months(Days("2026-05-01", last));

        // Versions of ICU differ on the Catalan article.
        Assert.Equal(title, PlainSpaces(months).Replace(" del ", " de "));
    }

    [Theory]
    [InlineData("2026-06-08", "2026-06-14", "18 تا 24 خرداد 1405")]
    [InlineData("2026-06-20", "2026-06-26", "30 خرداد تا 5 تیر 1405")]
    [InlineData("2026-03-18", "2026-03-24", "27 اسفند 1404 تا 4 فروردین 1405")]
    public void A_range_is_shortened_by_its_own_calendar(string first, string last, string title)
    {
        var persian = Formats("fa-IR", CalendarSystem.PersianAstronomical);
        Assert.Equal(title, persian.Dates(Days(first, last)));
    }

    [Fact]
    public void Months_of_another_calendar_keep_their_names_where_ranges_use_numbers()
    {
        var hebrew = Formats("cs-CZ", CalendarSystem.HebrewCivil);
        Assert.Equal("17. Iyar – 23. Iyar 5786", hebrew.Dates(Days("2026-05-04", "2026-05-10")));
    }

    [Fact]
    public void Every_culture_names_both_days_and_has_a_month_that_stands_alone()
    {
        foreach (var culture in CultureInfo.GetCultures(CultureTypes.AllCultures))
        {
            var formats = CultureFormats.For(culture, CalendarSystem.Iso);
            var may = Days("2026-05-13", "2026-05-19");
            Assert.Matches("13.+19", formats.Dates(may));
            Assert.Matches("13.+19", formats.Dates(Days("2026-05-13", "2026-06-19")));
            Assert.Matches("13.+19", formats.Dates(Days("2026-05-13", "2027-06-19")));
            Assert.Matches(
                "(2026|2569).+(2027|2570)",
                formats.Months(Days("2026-05-01", "2027-06-30"))
            );
            Assert.Matches(
                "(2026|2569).+(2027|2570)",
                formats.Years(Days("2026-01-01", "2027-12-31"))
            );

            if (formats.Culture.DateTimeFormat.YearMonthPattern.Contains("MMMM"))
                Assert.Contains(formats.MonthName(may.First), formats.Months(may));
        }
    }

    [Theory]
    [InlineData("en-US", WeekNumbering.Iso, "2026-12-27", 2026, 53)]
    [InlineData("en-US", WeekNumbering.Culture, "2026-12-27", 2027, 1)]
    [InlineData("en-US", WeekNumbering.Culture, "2026-12-26", 2026, 52)]
    [InlineData("de-DE", WeekNumbering.Culture, "2026-12-28", 2026, 53)]
    [InlineData("pt-PT", WeekNumbering.Culture, "2026-01-04", 2026, 1)]
    public void Weeks_are_numbered_as_asked(
        string culture,
        WeekNumbering numbering,
        string day,
        int year,
        int number
    )
    {
        var date = Date(day);
        var month = None.InCulture(culture)
            .WithWeekNumbering(numbering)
            .Month(date.Year, date.Month);
        var week = month.Weeks.Single(week => week.Days.Any(cell => cell.Date == date));
        Assert.Equal((year, number), (week.Year, week.Number));
    }

    private static CultureFormats Formats(string culture, CalendarSystem system = null) =>
        CultureFormats.For(CultureInfo.GetCultureInfo(culture), system ?? CalendarSystem.Iso);

    private static LocalDate Date(string iso) => LocalDatePattern.Iso.Parse(iso).Value;

    private static DayRange Days(string first, string last) => DayRange.Of(Date(first), Date(last));

    private static string PlainSpaces(string text) =>
        text.Replace('\u2009', ' ').Replace('\u202f', ' ');
}
