using static Calendaring.Tests.Appointment;

namespace Calendaring.Tests;

public sealed class FreeTimeTests
{
    private static readonly FreeTimeOptions Hourly = new() { StepMinutes = 60 };

    [Fact]
    public void Steps_count_from_the_opening_whatever_its_offset()
    {
        var diary = Diary().WithHours("09:00-11:00", zone: "Asia/Kathmandu");

        Assert.Equal("03:15 04:15", Starts(diary.FreeTimes(June(9), June(9), 60, Hourly)));
    }

    [Fact]
    public void A_free_time_may_run_past_midnight_and_past_the_last_day()
    {
        var diary = Diary().WithHours("Fr 22:00-06:00");

        Assert.Equal("22:00 23:00", Starts(diary.FreeTimes(June(12), June(12), 120, Hourly)));
        Assert.EndsWith("03:00 04:00", Starts(diary.FreeTimes(June(13), June(13), 120, Hourly)));
    }

    [Fact]
    public void A_skipped_hour_has_no_starts()
    {
        var diary = Diary().InZone("America/New_York").WithHours("Su 00:00-05:00");
        var day = new LocalDate(2026, 3, 8);

        Assert.Equal("00:00 01:00 03:00 04:00", Starts(diary.FreeTimes(day, day, 60, Hourly)));
    }

    [Fact]
    public void A_gap_lies_on_both_sides_of_a_booking()
    {
        var diary = Diary(At(1, "06-09 10:00", 60)).WithHours("09:15-11:45").WithGap(10);

        var free = diary.FreeTimes(June(9), June(9), 30, new() { StepMinutes = 5 });

        Assert.Equal("09:15 09:20 11:10 11:15", Starts(free));
    }

    [Fact]
    public void Bookings_that_only_touch_never_count_together()
    {
        var diary = Diary(At(1, "06-09 09:00", 60), At(2, "06-09 10:00", 60)).WithCapacity(2);

        Assert.Equal(
            "09:30",
            Starts(diary.WithHours("09:30-10:30").FreeTimes(June(9), June(9), 60))
        );
        Assert.Empty(diary.WithCapacity(0).FreeTimes(June(9), June(9), 60));
    }

    [Fact]
    public void A_doctor_is_free_only_when_the_room_is_too()
    {
        var diary = Diary(At(1, "06-09 09:00", 60, "Lee"), At(2, "06-09 11:00", 60, "Room"))
            .WithHours("09:00-13:00");

        var free = diary.FreeTimes(June(9), June(9), 60, Hourly with { AlsoFree = ["Room"] });

        Assert.Equal("10:00 12:00", Starts(free));
        Assert.All(free, time => Assert.Equal("Lee", time.Slot));
    }

    [Theory]
    [InlineData(9, 24, "08:30 09:30 10:30 11:30")]
    [InlineData(9, 26, "08:30 09:30 10:30")]
    [InlineData(9, 22, "10:30 11:30")]
    [InlineData(12, 24, "")]
    [InlineData(12, 72, "08:30 09:30 10:30 11:30")]
    public void A_hire_starts_and_ends_while_the_desk_is_open(int day, int hours, string starts)
    {
        var desk = Hourly with { Handover = OpeningHours.Parse("Mo-Fr 08:30-12:30") };

        Assert.Equal(starts, Starts(Diary().FreeTimes(June(day), June(day), hours * 60, desk)));
    }

    [Fact]
    public void A_misspelt_slot_is_not_taken_for_an_empty_one()
    {
        var diary = Diary().WithSlots(new EventCategory("Theatre"));

        var fault = Assert.Throws<ArgumentException>(() =>
            diary.FreeTimes(June(9), June(9), 60, new() { AlsoFree = ["Theater"] })
        );

        Assert.Contains("Did you mean 'Theatre'?", fault.Message);
    }

    [Fact]
    public void The_next_free_time_is_sought_only_as_far_as_asked()
    {
        var diary = Diary().WithHours("Feb Mo 09:00-10:00");

        Assert.Equal(Utc("02-02 09:00"), diary.NextFreeTime(60).Start.ToInstant());
        Assert.Null(diary.NextFreeTime(60, withinDays: 32));
        Assert.Null(diary.Within(null, new LocalDate(2026, 1, 31)).NextFreeTime(60));
    }

    [Fact]
    public void A_holiday_closes_its_date_in_this_calendars_zone()
    {
        var holidays = Records.Of(new Stay("Feast", June(9))).InZone("Asia/Tokyo");
        var diary = Diary().InZone("America/Chicago").WithClosures(holidays);

        var free = diary.FreeTimes(June(8), June(10), 60, Hourly);

        Assert.Equal(
            "8:24 10:24",
            Join(free.CountBy(time => time.Start.Day).Select(day => $"{day.Key}:{day.Value}"))
        );
    }

    [Fact]
    public void Too_large_a_request_is_refused_with_its_limit()
    {
        var fault = Assert.Throws<CalendarLimitException>(() =>
            Diary().FreeTimes(June(1), June(1).PlusYears(4), 1, new() { StepMinutes = 1 })
        );

        Assert.Contains("2,000,000", fault.Message);
    }

    private static string Starts(IEnumerable<FreeTime> times) =>
        Join(times.Select(time => $"{time.Start.Hour:00}:{time.Start.Minute:00}"));
}
