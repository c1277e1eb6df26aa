using CsCheck;
using static Calendaring.Tests.Repeating;

namespace Calendaring.Tests;

public class SeriesEditTests
{
    private static readonly Lesson Tuesdays = new(
        At("06-02 08:00"),
        "FREQ=WEEKLY;BYDAY=TU;COUNT=4",
        60
    )
    {
        Id = 7,
        Except = [At("06-16 08:00")],
        Also = [At("06-25 12:00")],
    };
    private static readonly EventCalendar<Lesson> Calendar = Of(Tuesdays).InZone("Europe/Berlin");
    private static readonly Occurrence<Lesson> Ninth = Calendar.Between(June(9), June(9))[0];

    [Theory]
    [InlineData(EditScope.One, "06-02T08:00 06-23T08:00 06-25T12:00", "06-10T10:00")]
    [InlineData(EditScope.Following, "06-02T08:00", "06-10T10:00 06-24T10:00 06-26T14:00")]
    [InlineData(EditScope.All, "06-03T10:00 06-10T10:00 06-24T10:00 06-26T14:00", "")]
    public void A_move_takes_one_the_following_or_all_with_their_exceptions(
        EditScope scope,
        string changed,
        string added
    )
    {
        var edit = Calendar.Move(Ninth, At("06-10 10:00"), scope);
        Assert.Equal((changed, added), (Of(edit.Changed).Starts(), Of([.. edit.Added]).Starts()));
    }

    [Theory]
    [InlineData(EditScope.One, "60 90 60 60")]
    [InlineData(EditScope.Following, "60 90 90 90")]
    [InlineData(EditScope.All, "90 90 90 90")]
    public void So_does_a_resize(EditScope scope, string minutes)
    {
        var edit = Calendar.Resize(Ninth, At("06-09 09:30"), scope);
        Assert.Equal(
            minutes,
            Join(Of([edit.Changed, .. edit.Added]).All().Select(e => e.Duration.TotalMinutes))
        );
    }

    [Fact]
    public void A_key_finds_its_occurrence_in_any_zone()
    {
        Assert.Equal("7@2026-06-09T06:00:00Z", Ninth.Key);
        Assert.Equal(
            Ninth.Key,
            Of(Tuesdays with { Zone = "Europe/Berlin" })
                .InZone("Pacific/Pago_Pago")
                .Find($"7@{Ninth.IsoStart}")
                .Key
        );
        Assert.All(["7@2026-06-16T06:00:00Z", "8@2026-06-09T06:00:00Z", "7@", "nonsense"], key =>
            Assert.Null(Calendar.Find(key))
        );
    }

    [Fact]
    public void Skipping_or_splitting_at_any_occurrence_changes_no_other() =>
        Gen.Select(Rules, Gen.Int[0, 17_000], Gen.Int[0, 1_000])
            .Holds(given =>
            {
                var calendar = Of(
                    new Lesson(
                        At("01-01 00:00").PlusMinutes(30 * given.Item2),
                        given.Item1,
                        30,
                        "Europe/Berlin"
                    )
                );
                var all = calendar.Between(new LocalDate(2025, 1, 1), new LocalDate(2027, 6, 1));
                var index = given.Item3 % all.Count;
                IEnumerable<string> Keys(params Lesson[] lessons) =>
                    Of(lessons)
                        .Between(new LocalDate(2025, 1, 1), new LocalDate(2027, 6, 1))
                        .Select(e => e.Key);

                Assert.Equal(
                    all.Where((_, i) => i != index).Select(e => e.Key),
                    Keys(calendar.Skip(all[index]))
                );
                if (index == 0)
                    return;
                var split = calendar.Split(all[index]);
                Assert.Equal(all.Take(index).Select(e => e.Key), Keys(split.Changed));
                Assert.Equal(all.Skip(index).Select(e => e.Key), Keys([.. split.Added]));
            });

    [Fact]
    public void A_monthly_weekday_and_its_end_and_exclusions_follow_a_move()
    {
        var market = new Market(June(4), RepeatRule.Parse("FREQ=MONTHLY;BYDAY=1TH;UNTIL=20261001"))
        {
            Except = [new(2026, 7, 2)],
        };
        var moved = Of(market).Move(market, At("06-03 00:00"));
        Assert.Equal(
            ("FREQ=MONTHLY;UNTIL=20261007;BYDAY=1WE", "06-03 08-05 09-02 10-07"),
            (moved.Rule.ToString(), Of(moved).Starts())
        );
    }

    [Fact]
    public void A_fortnight_keeps_its_rhythm_when_a_weekday_moves_over_the_weeks_end()
    {
        var market = new Market(
            June(6),
            RepeatRule.Parse("FREQ=WEEKLY;INTERVAL=2;BYDAY=SA,SU;COUNT=4")
        );
        Assert.Equal(
            "06-07 06-08 06-21 06-22",
            Of(Of(market).Move(market, At("06-07 00:00"))).Starts()
        );
    }

    [Fact]
    public void What_cannot_be_done_to_a_series_says_why()
    {
        static string Refusal(Func<object> edit) =>
            Assert.Throws<CalendarEditException>(edit).Message;
        var bare = new[] { new Bare(June(9), "FREQ=YEARLY;BYYEARDAY=160") }.ToCalendar();
        var twice = new[]
        {
            new ByDates(At("06-09 08:00"), "FREQ=DAILY;BYHOUR=8,20", []),
        }.ToCalendar();
        Assert.Contains("'ExcludedDates' is missing", Refusal(() => bare.Skip(bare.All()[0])));
        Assert.Contains(
            "its BYYEARDAY would not follow",
            Refusal(() => bare.Move(bare.All()[0], At("06-10 00:00"), EditScope.All))
        );
        Assert.Contains(
            "'Except' holds dates",
            Refusal(() => twice.Skip(twice.Between(June(9), June(9))[0]))
        );
        Assert.Contains("added by hand", Refusal(() => Calendar.Split(Calendar.All()[^1])));
    }

    [CalendarEvent]
    internal sealed record Bare([EventStart] LocalDate Day, [EventRepeat] string Rule);

    [CalendarEvent]
    internal sealed record ByDates(
        [EventStart] LocalDateTime Start,
        [EventRepeat] string Rule,
        [EventExcludedDates] DateOnly[] Except
    );
}
