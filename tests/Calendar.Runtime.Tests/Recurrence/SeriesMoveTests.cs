using CsCheck;
using static Calendaring.Tests.Repeating;

namespace Calendaring.Tests;

public class SeriesMoveTests
{
    /// <summary>
    /// Rules that people really have. No move of one by a few days may be refused.
    /// </summary>
    private static readonly Gen<string> EverydayRules = OneOf(
        "FREQ=DAILY;INTERVAL=3",
        "FREQ=WEEKLY",
        "FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH,SU",
        "FREQ=MONTHLY;BYMONTHDAY=1",
        "FREQ=MONTHLY;BYMONTHDAY=27",
        "FREQ=MONTHLY;BYMONTHDAY=-1",
        "FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=2;COUNT=30",
        "FREQ=MONTHLY;BYMONTHDAY=1,15",
        "FREQ=MONTHLY;BYDAY=1MO",
        "FREQ=MONTHLY;BYDAY=4TH;UNTIL=20330101",
        "FREQ=MONTHLY;INTERVAL=2;BYDAY=-1FR",
        "FREQ=MONTHLY;BYDAY=WE;BYSETPOS=4",
        "FREQ=YEARLY;BYMONTH=11;BYDAY=4TH",
        "FREQ=YEARLY;BYMONTH=3,6,9,12;BYMONTHDAY=-1"
    );

    private static readonly Gen<string> SeriesZones = OneOf(
        "UTC",
        "Europe/London",
        "America/New_York",
        "America/Santiago",
        "Australia/Lord_Howe",
        "Asia/Kathmandu"
    );

    [Theory]
    [InlineData("MONTHLY;BYDAY=2TU", "06-09", "07-14", "07-15", "06-17 MONTHLY;BYDAY=3WE")]
    [InlineData("MONTHLY;BYDAY=4TH", "01-22", "05-28", "05-29", "01-30 MONTHLY;BYDAY=-1FR")]
    [InlineData("MONTHLY", "02-10", "03-10", "03-12", "02-12 MONTHLY")]
    [InlineData("MONTHLY", "02-01", "04-01", "03-31", "01-31 MONTHLY;BYMONTHDAY=-1")]
    [InlineData("MONTHLY;BYMONTHDAY=-1", "01-31", "02-28", "03-01", "02-01 MONTHLY;BYMONTHDAY=1")]
    [InlineData(
        "MONTHLY",
        "01-28",
        "03-28",
        "03-30",
        "01-30 MONTHLY;BYMONTHDAY=28,29,30;BYSETPOS=-1"
    )]
    [InlineData("MONTHLY", "01-31", "03-31", "03-20", "01-20 MONTHLY;BYMONTH=1,3,5,7,8,10,12")]
    [InlineData(
        "MONTHLY;BYMONTHDAY=1,15",
        "02-01",
        "03-15",
        "03-14",
        "01-31 MONTHLY;BYMONTHDAY=-1,14"
    )]
    [InlineData("MONTHLY;BYDAY=1MO,3MO", "06-01", "06-15", "06-16", "06-02 MONTHLY;BYDAY=1TU,3TU")]
    [InlineData("YEARLY", "06-30", "06-30", "07-01", "07-01 YEARLY")]
    public void The_rule_follows_the_occurrence_that_was_dragged(
        string rule,
        string start,
        string from,
        string to,
        string expected
    )
    {
        var calendar = Of(new Lesson(At($"{start} 10:00"), $"FREQ={rule}"));

        var moved = calendar.Move(On(calendar, from), At($"{to} 10:00"), EditScope.All).Changed;

        Assert.Equal(expected, $"{MonthAndDay(moved.Start.Date)} {moved.Rule["FREQ=".Length..]}");
    }

    [Theory]
    [InlineData("FREQ=MONTHLY;BYDAY=5FR", "01-30", "01-22")]
    [InlineData("FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1", "01-30", "01-27")]
    [InlineData("FREQ=YEARLY;BYYEARDAY=153,155", "06-02", "06-03")]
    public void A_move_that_no_rule_can_say_is_refused_but_works_for_one(
        string rule,
        string from,
        string to
    )
    {
        var calendar = Of(new Lesson(At($"{from} 10:00"), rule));
        var (occurrence, target) = (On(calendar, from), At($"{to} 10:00"));

        var refusal = Assert.Throws<CalendarEditException>(() =>
            calendar.Move(occurrence, target, EditScope.All)
        );

        Assert.Contains("this one event can", refusal.Message);
        Assert.Equal(target, calendar.Move(occurrence, target, EditScope.One).Added[0].Start);
    }

    [Fact]
    public void A_time_that_the_clocks_skip_on_the_first_day_holds_for_the_rest()
    {
        var onTheWall = Of(new Lesson(At("03-29 09:00"), "FREQ=WEEKLY;COUNT=3"))
            .InZone("Europe/London");
        var inUtc = new[] { new Call(Utc("03-29 08:00"), "FREQ=WEEKLY;COUNT=3") }
            .ToCalendar()
            .InZone("Europe/London");

        var lesson = onTheWall
            .Move(On(onTheWall, "04-05"), At("04-05 01:30"), EditScope.All)
            .Changed;
        var call = inUtc.Move(On(inUtc, "04-05"), At("04-05 01:30"), EditScope.All).Changed;

        const string Expected = "03-29T02:30 04-05T01:30 04-12T01:30";
        Assert.Equal(Expected, Of(lesson).InZone("Europe/London").Starts());
        Assert.Equal(Expected, new[] { call }.ToCalendar().InZone("Europe/London").Starts());
    }

    [Fact]
    public void A_move_that_would_shorten_a_wall_clock_record_is_refused()
    {
        var night = new Meeting("", At("10-24 02:00"), At("10-24 03:00"));
        var calendar = Records.Of(night).InZone("Europe/Berlin");

        var refusal = Assert.Throws<CalendarEditException>(() =>
            calendar.Move(night, At("10-25 02:00"))
        );

        Assert.Equal(CalendarText.English.EditCannotHold, refusal.Message);
    }

    [Fact]
    public void A_refusal_is_in_the_calendars_language()
    {
        var lesson = new Lesson(At("06-09 10:00"), Rule: null);
        var calendar = Of(lesson).InCulture("de-DE").Within(null, June(30));

        var refusal = Assert.Throws<CalendarEditException>(() =>
            calendar.Move(lesson, At("07-01 10:00"))
        );

        Assert.Matches("^Termine nach dem 30.*2026 sind nicht erlaubt.$", refusal.Message);
    }

    [Fact]
    public void An_everyday_series_always_follows() =>
        Drags(EverydayRules).Holds(drag => drag.AssertLandsAndKeepsItsFrequency(), count: 400);

    [Fact]
    public void Any_series_follows_or_is_refused()
    {
        const int Count = 600;
        var refused = 0;
        Drags(Rules)
            .Holds(
                drag =>
                {
                    try
                    {
                        drag.AssertLandsAndKeepsItsFrequency();
                    }
                    catch (CalendarEditException) when (drag.Scope != EditScope.One)
                    {
                        refused++;
                    }
                },
                Count
            );

        Assert.InRange(refused, 1, Count / 2);
    }

    private static Occurrence<T> On<T>(EventCalendar<T> calendar, string date)
    {
        var day = At($"{date} 00:00").Date;
        return calendar.Between(day, day)[0];
    }

    private static Gen<SeriesDrag> Drags(Gen<string> rules) =>
        from rule in rules
        from zone in SeriesZones
        from halfHour in Gen.Int[0, 365 * 48]
        from index in Gen.Int[0, 20]
        from days in Gen.Int[-4, 4]
        from quarters in OneOf(0, 0, -1, 2, 36, -50)
        from scope in OneOf(EditScope.All, EditScope.All, EditScope.Following, EditScope.One)
        let start = At("01-01 00:00").PlusMinutes(30 * halfHour)
        let shift = Period.FromDays(days) + Period.FromMinutes(15 * quarters)
        select new SeriesDrag(new Lesson(start, rule, Minutes: 30), zone, index, shift, scope);

    [CalendarEvent]
    internal sealed record Call([EventStart] Instant Start, [EventRepeat] string Rule);
}
