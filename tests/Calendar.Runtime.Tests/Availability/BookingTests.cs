using static Calendaring.Tests.Appointment;

namespace Calendaring.Tests;

public sealed class BookingTests
{
    private static readonly BookingOptions Hourly = new() { Times = new() { StepMinutes = 60 } };

    [Fact]
    public void Only_days_with_room_are_marked_and_linked()
    {
        var diary = Diary(At(1, "06-09 09:00", 120)).WithHours("Tu 09:00-11:00");

        var view = diary.Booking(60, June(1), Hourly);

        var free = view.Days.Where(day => day.HasRoom).ToList();
        Assert.Equal([2, 16, 23, 30], free.Select(day => day.Day));
        Assert.Equal("?date=2026-06-16", free[1].TimesUrl);
        Assert.All(view.Days.Except(free), day => Assert.Null(day.TimesUrl));
    }

    [Fact]
    public void A_day_with_no_room_gives_way_to_the_next_of_its_month()
    {
        var diary = Diary().WithHours("Jun 01-Jun 20 Tu 09:00-11:00");

        Assert.Equal(June(16), diary.Booking(60, June(10)).ChosenDay.Date);
        Assert.Equal(June(17), diary.Booking(60, June(17)).ChosenDay.Date);
        Assert.Empty(diary.Booking(60, June(17)).Times);
    }

    [Fact]
    public void It_opens_on_the_first_free_time_and_never_in_the_past()
    {
        var diary = Diary().WithClock(ClockAt("06-30 12:00")).WithHours("Tu 09:00-11:00");

        Assert.Equal(new LocalDate(2026, 7, 7), diary.Booking(60).ChosenDay.Date);
        Assert.Equal(June(30), diary.Booking(60, new LocalDate(2020, 1, 1)).ChosenDay.Date);
        Assert.True(diary.Booking(60).Previous().Navigation.Previous.IsInactive);
    }

    [Fact]
    public void Days_and_times_are_the_visitors_while_hours_stay_the_calendars()
    {
        var diary = Diary().InZone("Asia/Tokyo").WithHours("We 09:00-10:00");

        var view = diary.Booking(60, June(30), Hourly with { Zone = "America/New_York" });

        var time = Assert.Single(view.Times);
        Assert.Equal(June(30).At(new LocalTime(20, 0)), time.Start.LocalDateTime);
        Assert.Equal("2026-07-01T00:00:00Z", time.Key);
        Assert.Equal("?date=2026-06-30&zone=America%2FNew_York", view.ChosenDay.TimesUrl);
    }

    [Fact]
    public void The_two_passes_of_a_repeated_hour_are_told_apart()
    {
        var diary = Diary().InZone("Europe/London").WithHours("Su 01:00-03:00");

        var view = diary.Booking(60, new LocalDate(2026, 10, 25), Hourly);

        Assert.Equal(
            ["01:00 (UTC+01)", "01:00 (UTC+00)", "02:00"],
            view.Times.Select(time => time.Text)
        );
    }

    [Fact]
    public void A_time_is_offered_once_unless_slots_are_shown()
    {
        var diary = Diary().WithHours("09:00-10:00", "Room A").WithHours("09:00-10:00", "Room B");

        var bySlot = diary.Booking(60, June(9), Hourly with { ShowSlots = true }).Times;

        Assert.Null(Assert.Single(diary.Booking(60, June(9), Hourly).Times).SlotLabel);
        Assert.Equal("Room B", diary.FindFreeTime(bySlot[1].Key, 60)?.Slot);
        Assert.Equal("Room A", diary.FindFreeTime("2026-06-09T09:00:00Z", 60)?.Slot);
    }

    [Theory]
    [InlineData("2026-06-09T09:00:00Z")]
    [InlineData("2026-06-09T10:07:00Z")]
    [InlineData("2026-06-09T10:00:00Z Attic")]
    [InlineData("9999-12-31T10:00:00Z")]
    [InlineData("soon")]
    public void A_key_that_is_not_on_offer_finds_nothing(string key)
    {
        var diary = Diary(At(1, "06-09 09:00", 60)).WithHours("09:00-12:00");

        Assert.NotNull(diary.FindFreeTime("2026-06-09T10:00:00Z", 60));
        Assert.Null(diary.FindFreeTime(key, 60));
    }

    [Fact]
    public void The_view_holds_nothing_of_the_records()
    {
        var view = Diary(At(1, "06-09 09:00", 60)).Booking(60, June(9));

        Assert.All(view.Days, day => Assert.Equal(0, day.Count));
        Assert.Empty(view.Unscheduled);
    }

    [Fact]
    public void An_unknown_zone_is_named()
    {
        var fault = Assert.Throws<ArgumentException>(() => Hourly with { Zone = "Europe/Londn" });

        Assert.Contains("Europe/London", fault.Message);
    }
}
