using System.Globalization;
using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class WordTests
{
    [Theory]
    [InlineData("en-US", "0 events, 1 event, 2 events")]
    [InlineData("fr-CA", "0 événement, 1 événement, 2 événements, 1000000 d’événements")]
    [InlineData("ru-RU", "1 событие, 2 события, 5 событий, 11 событий, 21 событие, 112 событий")]
    [InlineData("pl-PL", "0 wydarzeń, 1 wydarzenie, 12 wydarzeń, 21 wydarzeń, 22 wydarzenia")]
    [InlineData("cs-CZ", "1 událost, 4 události, 5 událostí, 22 událostí")]
    [InlineData("ar-EG", "3 أحداث, 11 حدثًا, 100 حدث, 103 أحداث")]
    public void A_count_takes_its_plural_form(string culture, string counts) =>
        Assert.All(counts.Split(", "), count =>
            Assert.Equal(count, Words(culture).Count(Number(count.Split(' ')[0])))
        );

    [Fact]
    public void A_replaced_phrase_wins_over_every_plural_form()
    {
        var own = Words("ru") with { OneEvent = "один урок", Events = "уроков: {0}" };
        Assert.Equal(
            ("один урок", "уроков: 2", "уроков: 21"),
            (own.Count(1), own.Count(2), own.Count(21))
        );
        Assert.Equal("+2", (Words("cs") with { More = "+{0}" }).CountMore(2));
    }

    [Fact]
    public void Replacing_one_phrase_leaves_the_plurals_of_others() =>
        Assert.Equal("+2 další", (Words("cs") with { Today = "Teď" }).CountMore(2));

    [Theory]
    [InlineData("zh-CN", "周")]
    [InlineData("zh-SG", "周")]
    [InlineData("zh-TW", "週")]
    [InlineData("zh-HK", "週")]
    [InlineData("zh-Hant-MO", "週")]
    [InlineData("pt-PT", "Semana")]
    [InlineData("is-IS", "Week")]
    public void A_culture_takes_the_nearest_file(string culture, string week) =>
        Assert.Equal(week, None.InCulture(culture).Month(2026, 6).Text.WeekView);

    [Theory]
    [InlineData("is", "FREQ=DAILY;COUNT=2", "Every day, twice")]
    [InlineData(
        "en",
        "FREQ=MONTHLY;BYMONTHDAY=11,22,-23",
        "Every month on the 11th, 22nd and 23rd to last day"
    )]
    [InlineData("fr", "FREQ=MONTHLY;BYDAY=-1FR", "Tous les mois le dernier vendredi")]
    [InlineData(
        "de",
        "FREQ=DAILY;INTERVAL=3;UNTIL=20270105",
        "Alle 3 Tage, bis zum 5. Januar 2027"
    )]
    [InlineData(
        "ru",
        "FREQ=MONTHLY;BYDAY=2TU,1WE",
        "Каждый месяц во второй вторник и в первую среду"
    )]
    [InlineData("ru", "FREQ=WEEKLY;INTERVAL=21;COUNT=3", "Каждую 21 неделю, 3 раза")]
    [InlineData(
        "pl",
        "FREQ=YEARLY;BYMONTH=9;BYDAY=-1SU",
        "Co roku we wrześniu w ostatnią niedzielę"
    )]
    [InlineData("ar", "FREQ=WEEKLY;INTERVAL=2", "كل أسبوعين")]
    [InlineData("ja", "FREQ=MONTHLY;BYDAY=2TU;UNTIL=20270105", "毎月 第2火曜日、2027年1月5日まで")]
    public void A_rule_agrees_in_number_gender_and_case(string culture, string rule, string said) =>
        Assert.Equal(said, RepeatRule.Parse(rule).DescribeIn(new CultureInfo(culture)));

    [Fact]
    public void Changed_words_still_describe_rules_in_their_language()
    {
        var words = CalendarText.Spanish with { Today = "Ahora" };
        Assert.Equal("Cada día", words.Describe(RepeatRule.Parse("FREQ=DAILY")));
    }

    [Fact]
    public void The_picker_says_its_rule_in_the_calendars_language()
    {
        var choice = RepeatChoice.Create(
            new LocalDate(2026, 6, 2),
            new LocalDate(2027, 1, 5),
            RepeatPattern.TwoWeekly
        );
        var picker = choice.ToCalendar().InCulture("ru-RU").RepeatPicker();
        Assert.Equal("Каждые 2 недели по вторникам, до 5 января 2027 г.", picker.RuleText);
    }

    private static CalendarText Words(string culture) => CalendarText.For(new CultureInfo(culture));

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
