using CsCheck;
using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class EditTests
{
    private static readonly Meeting Talk = new("", At("06-09 15:20"), At("06-09 16:05"), Room: "A");

    internal enum Press
    {
        North,
        South,
    }

    [Theory]
    [InlineData("06-12 15:20", "06-12 15:20")]
    [InlineData("06-12 09:00", "06-12 09:00")]
    [InlineData("06-12 09:08", "06-12 09:15")]
    [InlineData("06-12 23:58", "06-13 00:00")]
    public void A_move_snaps_unless_it_is_by_whole_steps(string target, string expected) =>
        Assert.Equal(
            Talk with
            {
                Start = At(expected),
                End = At(expected).PlusMinutes(45),
            },
            Of(Talk).Move(Talk, At(target))
        );

    [Fact]
    public void A_null_end_stays_null_on_a_move_and_is_set_by_a_resize()
    {
        var open = Talk with { End = null };
        Assert.Null(Of(open).Move(open, At("06-10 08:00")).End);
        Assert.Equal(At("06-09 17:00"), Of(open).WithSnap(60).Resize(open, At("06-09 17:10")).End);
    }

    [Fact]
    public void A_move_over_a_clock_change_keeps_days_and_wall_clock_times()
    {
        var leave = new Stay("", new(2026, 3, 24), new(2026, 3, 25));
        Assert.Equal(
            new("", new(2026, 3, 31), new(2026, 4, 1)),
            Of(leave).InZone("Europe/Berlin").Move(leave, At("03-31 00:00"))
        );
        var call = new Moment(Utc("03-24 08:00"), Utc("03-24 09:00"));
        Assert.Equal(
            new(Utc("03-31 07:00"), Utc("03-31 08:00")),
            Of(call).InZone("Europe/Berlin").Move(call, At("03-31 09:00"))
        );
    }

    [Fact]
    public void An_inclusive_or_exclusive_end_stays_so()
    {
        var (stay, hire) = (
            new Stay("", June(9), June(11)),
            new TimeRuleTests.Hire(June(9), June(11))
        );
        Assert.Equal(June(12), Of(stay).Resize(stay, At("06-13 00:00")).Last);
        Assert.Equal(June(13), new[] { hire }.ToCalendar().Resize(hire, At("06-13 00:00")).Until);
    }

    [Fact]
    public void A_record_keeps_its_own_zone() =>
        Assert.Equal(
            At("06-10 17:00"),
            Of(Talk)
                .InZone("Europe/Berlin")
                .Move(Talk with { Zone = "Asia/Tokyo" }, At("06-10 10:00"))
                .Start
        );

    [Theory]
    [InlineData(DateTimeKind.Utc)]
    [InlineData(DateTimeKind.Local)]
    [InlineData(DateTimeKind.Unspecified)]
    public void A_DateTime_keeps_its_kind(DateTimeKind kind)
    {
        var booking = new TimeRuleTests.Booking(
            new(2026, 6, 9, 8, 0, 0, kind),
            new(2026, 6, 9, 9, 0, 0, kind)
        );
        var moved = new[] { booking }
            .ToCalendar()
            .InZone("Asia/Tokyo")
            .Move(booking, new DateTime(2026, 6, 12, 10, 0, 0));
        Assert.Equal((kind, kind), (moved.From.Kind, moved.Until.Kind));
        Assert.Equal(
            "2026-06-12T10:00:00+09:00/2026-06-12T11:00:00+09:00",
            new[] { moved }.ToCalendar().InZone("Asia/Tokyo").Span()
        );
    }

    [Fact]
    public void A_move_and_its_reverse_give_back_the_original() =>
        Gen.Select(Gen.Int[0, 100_000], Gen.Int[0, 5_000], Gen.Int[-2_000, 2_000], Gen.Int[-12, 12])
            .Holds(given =>
            {
                var start = Utc("06-01 00:00") + Duration.FromMinutes(given.Item1);
                var end = start + Duration.FromMinutes(given.Item2);
                var original = new Mixed(
                    start.InZone(DateTimeZoneProviders.Tzdb["Asia/Tokyo"]),
                    end.WithOffset(Offset.FromHours(given.Item4)).ToDateTimeOffset(),
                    given.Item2,
                    Press.North
                );
                var calendar = new[] { original }.ToCalendar().InZone("Europe/Berlin");
                var wall = calendar.All()[0].Start.LocalDateTime;

                var back = calendar.Move(
                    calendar.Move(original, wall.PlusMinutes(15 * given.Item3), "South"),
                    wall,
                    "North"
                );
                Assert.Equal((original, original.End.Offset), (back, back.End.Offset));
            });

    [Fact]
    public void A_date_and_its_times_move_together()
    {
        var shift = new TimeRuleTests.Shift(June(9), new(8, 0), new(16, 0));
        var calendar = new[] { shift }.ToCalendar();
        Assert.Equal(new(June(11), new(22, 0), new(6, 0)), calendar.Move(shift, At("06-11 22:00")));
        Assert.Equal(
            "Until",
            Assert
                .Throws<CalendarEditException>(() => calendar.Resize(shift, At("06-11 09:00")))
                .Member
        );
    }

    [Fact]
    public void A_duration_is_resized_in_its_own_type()
    {
        var trip = new TimeRuleTests.Trip(At("06-09 08:00"), Period.FromHours(1));
        Assert.Equal(
            Period.FromHours(26) + Period.FromMinutes(30),
            new[] { trip }.ToCalendar().Resize(trip, At("06-10 10:30")).Length
        );
    }

    [Fact]
    public void A_class_is_copied_unless_changed_in_place()
    {
        var entity = new Entity { Start = At("06-09 08:00"), Minutes = 60 };
        var calendar = new[] { entity }.ToCalendar();
        var copy = calendar.Move(entity, At("06-10 08:00"), slot: "7");
        Assert.Equal(
            (At("06-09 08:00"), null, At("06-10 09:00"), 7),
            (entity.Start, entity.Room, copy.End, copy.Room)
        );

        calendar.ResizeInPlace(entity, At("06-09 10:00"));
        Assert.Equal(120, entity.Minutes);
    }

    [Fact]
    public void A_refused_edit_in_place_names_the_member_and_changes_nothing()
    {
        var entity = new Entity { Start = At("06-09 08:00"), Minutes = 60 };
        var fault = Assert.Throws<CalendarEditException>(() =>
            new[] { entity }.ToCalendar().MoveInPlace(entity, At("06-10 08:00"), slot: "7")
        );
        Assert.Equal(("Room", At("06-09 08:00")), (fault.Member, entity.Start));
    }

    [Fact]
    public void Edits_that_cannot_be_made_say_why()
    {
        static string Refusal(Func<object> edit) =>
            Assert.Throws<CalendarEditException>(edit).Message;
        var (ticket, mixed) = (
            new CalendarTests.Ticket(1, June(9)),
            new Mixed(
                Utc("06-09 08:00").InUtc(),
                new(2026, 6, 9, 9, 0, 0, default),
                60,
                Press.North
            )
        );
        Assert.Equal(
            "Only dates from 2026-06-01 to 2026-06-30 are allowed.",
            Refusal(() => Of(Talk).Within(June(1), June(30)).Move(Talk, At("06-30 23:30")))
        );
        Assert.Equal(
            "The new end is before the start.",
            Refusal(() => Of(Talk).Resize(Talk, At("06-09 10:00")))
        );
        Assert.Contains(
            "needs one of them to be resized",
            Refusal(() => new[] { ticket }.ToCalendar().Resize(ticket, At("06-12 00:00")))
        );
        Assert.Contains(
            "has no [EventSlot] member for 'West'",
            Refusal(() => new[] { ticket }.ToCalendar().Move(ticket, At("06-12 00:00"), "West"))
        );
        Assert.Contains(
            "'Press' cannot take the slot 'West'",
            Refusal(() => new[] { mixed }.ToCalendar().Move(mixed, At("06-09 08:00"), "West"))
        );
        Assert.Contains(
            "'Minutes' is of a type too small",
            Refusal(() => new[] { mixed }.ToCalendar().Resize(mixed, At("12-09 08:00")))
        );
    }

    [CalendarEvent]
    internal readonly record struct Mixed(
        [EventStart] ZonedDateTime Start,
        [EventEnd] DateTimeOffset End,
        [EventDuration] short Minutes,
        [EventSlot] Press Press
    )
    {
        public Mixed(ZonedDateTime start, DateTimeOffset end, int minutes, Press press)
            : this(start, end, (short)minutes, press) { }
    }

    [CalendarEvent]
    internal sealed class Entity
    {
        [EventStart]
        public LocalDateTime Start { get; set; }

        [EventDuration]
        public int Minutes { get; set; }

        [EventEnd]
        public LocalDateTime End => Start.PlusMinutes(Minutes);

        [EventSlot]
        public int? Room { get; init; }
    }
}
