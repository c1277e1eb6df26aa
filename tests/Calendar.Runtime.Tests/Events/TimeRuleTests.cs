using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class TimeRuleTests
{
    [Fact]
    public void An_event_ending_at_midnight_does_not_touch_the_next_day() =>
        Assert.Equal(
            June(9),
            Of(new Meeting("a", At("06-09 22:15"), At("06-10 00:00"))).All()[0].LastDate
        );

    [Fact]
    public void A_zero_length_event_at_midnight_is_on_its_own_day_only()
    {
        var calendar = Of(
            new Meeting("a", At("06-08 00:00"), At("06-08 00:00")),
            new Meeting("b", At("06-09 00:00"))
        );
        Assert.Equal(
            ["", "a", "b"],
            Enumerable.Range(7, 3).Select(day => Join(calendar.Between(June(day), June(day))))
        );
    }

    [Fact]
    public void A_date_end_is_included_unless_declared_exclusive()
    {
        Assert.Equal("2026-06-09/2026-06-11", Of(new Stay("a", June(9), June(11))).Span());
        Assert.Equal(
            "2026-06-09/2026-06-10 2026-06-20/2026-06-20",
            new Hire[] { new(June(9), June(11)), new(June(20), June(20)) }
                .ToCalendar()
                .Span()
        );
    }

    [Theory]
    [InlineData("03-29 02:30", "2026-03-29T03:30:00+02:00")]
    [InlineData("10-25 02:30", "2026-10-25T02:30:00+02:00")]
    [InlineData("10-25 03:00", "2026-10-25T03:00:00+01:00")]
    public void A_skipped_time_moves_forward_and_a_repeated_one_is_the_first(
        string written,
        string expected
    ) =>
        Assert.Equal(
            expected,
            Of(new Meeting("a", At(written))).InZone("Europe/Berlin").All()[0].IsoStart.ToString()
        );

    [Fact]
    public void A_skipped_start_that_passes_its_end_is_not_a_bad_record() =>
        Assert.Equal(
            "2026-03-29T03:30:00+02:00/2026-03-29T03:30:00+02:00",
            Of(new Meeting("a", At("03-29 02:30"), At("03-29 03:00")))
                .InZone("Europe/Berlin")
                .Span()
        );

    [Fact]
    public void The_offset_is_that_of_the_event_and_not_of_now() =>
        Assert.Equal(
            "09:00",
            Of(new Moment(Utc("07-01 07:00")))
                .InZone("Europe/Berlin")
                .WithClock(ClockAt("01-15 12:00"))
                .All()[0]
                .StartText
        );

    [Fact]
    public void A_label_shows_offsets_when_the_clocks_change_during_the_event()
    {
        Assert.Equal(
            "24 Oct 22:00 (+02:00) – 25 Oct 06:00 (+01:00)",
            Of(new Moment(Utc("10-24 20:00"), Utc("10-25 05:00")))
                .InZone(TimeZoneInfo.CreateCustomTimeZone("Europe/Berlin", default, null, null))
                .All()[0]
                .TimeText
        );
        Assert.Equal(
            "02:15 (+02:00) – 02:15 (+01:00)",
            Of(new Moment(Utc("10-25 00:15"), Utc("10-25 01:15")))
                .InZone("Europe/Berlin")
                .All()[0]
                .TimeText
        );
    }

    [Theory]
    [InlineData("Pacific/Kiritimati")]
    [InlineData("UTC")]
    [InlineData("Pacific/Pago_Pago")]
    public void The_greatest_DateTime_is_an_open_end_in_any_zone(string zone)
    {
        foreach (var kind in new[] { DateTimeKind.Unspecified, DateTimeKind.Utc })
        {
            var lease = new Booking(
                DateTime.SpecifyKind(DateTime.MinValue, kind),
                DateTime.SpecifyKind(DateTime.MaxValue, kind)
            );
            var found = Assert.Single(
                new[] { lease }.ToCalendar().InZone(zone).Month(2500, 1).EventsThisMonth
            );
            Assert.Equal((9999, 9999), (found.End.Year, found.LastDate.Year));
            Assert.EndsWith("…", found.TimeText);
        }
    }

    [Fact]
    public void All_day_timestamps_are_taken_as_written()
    {
        var lateEvening = new DateTime(2026, 6, 9, 23, 0, 0, DateTimeKind.Utc);
        Booking[] bookings = [new(lateEvening, new DateTime(2026, 6, 10), AllDay: true)];
        Assert.Equal("2026-06-09/2026-06-10", bookings.ToCalendar().InZone("Asia/Tokyo").Span());
    }

    [Fact]
    public void An_end_time_before_the_start_time_is_on_the_next_day() =>
        Assert.Equal(
            "2026-06-09T22:00:00+00:00/2026-06-10T06:00:00+00:00",
            new[] { new Shift(June(9), new(22, 0), new(6, 0)) }.ToCalendar().Span()
        );

    [Fact]
    public void The_days_of_a_period_follow_the_wall_clock() =>
        Assert.Equal(
            "2026-03-28T12:00:00+01:00/2026-03-29T13:00:00+02:00",
            new[] { new Trip(At("03-28 12:00"), Period.FromDays(1) + Period.FromHours(1)) }
                .ToCalendar()
                .InZone("Europe/Berlin")
                .Span()
        );

    [Theory]
    [InlineData(0, 9)]
    [InlineData(24, 9)]
    [InlineData(25, 10)]
    public void A_duration_on_a_date_covers_the_days_that_it_reaches(int hours, int last) =>
        Assert.Equal(
            June(last),
            new[] { new Course(June(9), TimeSpan.FromHours(hours)) }.ToCalendar().All()[0].LastDate
        );

    [Fact]
    public void The_greatest_duration_is_clamped() =>
        Assert.Equal(
            LocalDate.MaxIsoValue,
            new[] { new Course(June(9), TimeSpan.MaxValue) }.ToCalendar().All()[0].LastDate
        );

    [Fact]
    public void A_date_of_another_calendar_system_is_the_same_day() =>
        Assert.Equal(
            June(9),
            Of(new Stay("a", June(9).WithCalendar(CalendarSystem.HebrewCivil))).All()[0].FirstDate
        );

    [CalendarEvent]
    internal sealed record Hire(
        [EventStart] LocalDate From,
        [EventEnd(Exclusive = true)] LocalDate Until
    );

    [CalendarEvent]
    internal sealed record Booking(
        [EventStart] DateTime From,
        [EventEnd] DateTime Until,
        [EventAllDay] bool AllDay = false
    );

    [CalendarEvent]
    internal sealed record Shift(
        [EventDate] LocalDate Day,
        [EventStart] LocalTime From,
        [EventEnd] TimeOnly? Until
    );

    [CalendarEvent]
    internal sealed record Trip([EventStart] LocalDateTime From, [EventDuration] Period Length);

    [CalendarEvent]
    internal sealed record Course([EventStart] LocalDate From, [EventDuration] TimeSpan Length);
}
