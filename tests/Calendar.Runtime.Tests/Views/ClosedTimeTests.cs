using static Calendaring.Tests.Appointment;

namespace Calendaring.Tests;

public sealed class ClosedTimeTests
{
    private static readonly TimeGridOptions ByRoom = new() { Columns = TimeGridColumns.BySlot };

    private static readonly EventCalendar<Appointment> Office = Diary()
        .WithHours("Mo-Fr 09:00-17:00");

    private static readonly EventCalendar<Appointment> TwoRooms = Office
        .WithSlots(new EventCategory("A"), new EventCategory("B"))
        .WithHours("Mo-Sa 12:00-20:00", slot: "B");

    [Fact]
    public void With_no_hours_or_closures_nothing_is_closed()
    {
        var diary = Diary(At(1, "06-09 10:00", 60)).WithCapacity(2);

        Assert.Empty(diary.Day(June(9)).Columns[0].ClosedTimes);
        Assert.Empty(diary.Timeline(June(9), 1).Rows[0].ClosedTimes);
        Assert.DoesNotContain(diary.Month(2026, 6).Days, day => day.IsClosed);
    }

    [Fact]
    public void A_column_is_closed_outside_the_hours_as_far_as_it_is_visible()
    {
        var options = new TimeGridOptions { FirstHour = 8, LastHour = 18 };

        Assert.Equal(["00:00-09:00", "17:00-24:00"], TimesOf(Office.Day(June(9))));
        Assert.Equal(["08:00-09:00", "17:00-18:00"], TimesOf(Office.Day(June(9), options)));
        Assert.Equal(["08:00-18:00"], TimesOf(Office.Day(June(13), options)));
    }

    [Fact]
    public void A_closure_is_named_even_outside_the_hours_and_shares_what_another_overlaps()
    {
        var office = Office.WithClosures(
            Closures(
                Closure("Drill", "06-09 08:00", "06-09 11:00"),
                Closure("Audit", "06-09 10:00", "06-09 12:00"),
                Closure(" ", "06-09 16:00", "06-09 17:00")
            )
        );

        Assert.Equal(
            [
                "00:00-08:00",
                "08:00-10:00 Drill",
                "10:00-11:00 Drill · Audit",
                "11:00-12:00 Audit",
                "16:00-24:00",
            ],
            TimesOf(office.Day(June(9)))
        );
    }

    [Theory]
    [InlineData(3, 29)]
    [InlineData(10, 25)]
    public void On_the_day_of_a_clock_change_closed_times_keep_to_the_wall_clock(int month, int day)
    {
        var berlin = Diary().InZone("Europe/Berlin").WithHours("09:00-17:00");

        var times = TimesOf(berlin.Day(new LocalDate(2026, month, day)));

        Assert.Equal(["00:00-09:00", "17:00-24:00"], times);
    }

    [Fact]
    public void Hours_of_another_zone_are_drawn_in_the_calendars()
    {
        var diary = Diary().InZone("Asia/Kolkata").WithHours("09:00-17:00", zone: "Europe/London");

        Assert.Equal(["00:00-13:30", "21:30-24:00"], TimesOf(diary.Day(June(9))));
    }

    [Fact]
    public void A_slots_column_has_its_own_times_and_a_dates_only_what_every_slot_shares()
    {
        var byRoom = TwoRooms.Day(June(9), ByRoom);

        Assert.Equal(["00:00-09:00", "17:00-24:00"], TimesOf(byRoom, column: 0));
        Assert.Equal(["00:00-12:00", "20:00-24:00"], TimesOf(byRoom, column: 1));
        Assert.Equal(["00:00-09:00", "20:00-24:00"], TimesOf(TwoRooms.Day(June(9))));
    }

    [Fact]
    public void A_day_is_closed_when_no_slot_opens_on_it()
    {
        var holiday = Closures(Closure("Fair", "06-10 00:00", "06-11 00:00"));

        var days = TwoRooms.WithClosures(holiday).Days(June(8), 7).Days;

        var closed = days.Where(day => day.IsClosed).Select(day => day.Date);
        Assert.Equal([June(10), June(14)], closed);
    }

    [Fact]
    public void A_day_names_only_the_closures_of_every_slot()
    {
        var drill = Closure("Drill", "06-09 13:00", "06-09 14:00");
        var paint = Closure("Paint", "06-09 15:00", "06-10 00:00") with { Room = "B" };
        var rooms = TwoRooms
            .WithClosures(Closures(drill))
            .WithClosures(Closures(paint), bySlot: true);

        Assert.Equal(["Drill"], rooms.Day(June(9)).Columns[0].Closures);
        Assert.Equal(["Drill", "Paint"], rooms.Day(June(9), ByRoom).Columns[1].Closures);
        Assert.Empty(rooms.Day(June(10), ByRoom).Columns[1].Closures);
    }

    [Fact]
    public void In_a_row_a_night_is_one_closed_time_across_hidden_hours()
    {
        var tenHours = new TimelineOptions { FirstHour = 8, LastHour = 18 };

        var rows = TwoRooms.Timeline(June(9), days: 2, tenHours).Rows;

        Assert.Equal(["0+0.05", "0.45+0.1", "0.95+0.05"], PlacesOf(rows[0]));
        Assert.Equal(["0+0.2", "0.5+0.2"], PlacesOf(rows[1]));
    }

    [Fact]
    public void A_row_by_days_shows_whole_days_and_named_closures_but_no_nights()
    {
        var rooms = TwoRooms.WithClosures(Closures(Closure("Audit", "06-11 12:00", "06-12 00:00")));
        var byDays = new TimelineOptions { Scale = TimelineScale.Days };

        var row = rooms.Timeline(June(11), days: 4, byDays).Rows[0];

        Assert.Equal(["0.125+0.125 Audit", "0.5+0.5"], PlacesOf(row));
    }

    [Fact]
    public void An_event_of_several_days_is_marked_with_the_reason_that_would_refuse_it()
    {
        var twoDays = At(1, "06-09 10:00", 48 * 60);
        var diary = Diary(twoDays)
            .WithHours("09:00-17:00")
            .WithClosures(Closures(Closure("Audit", "06-10 12:00", "06-10 13:00")));

        var drawn = diary.Timeline(June(9), days: 1).Rows[0].Bars[0].Event;
        var refusal = Assert.Single(diary.ConflictsOf(twoDays, June(9), June(9)));

        Assert.Equal(ConflictReason.Closed, drawn.Conflict);
        Assert.Equal(refusal.Text, drawn.ConflictText);
    }

    private static Shutdown Closure(string title, string start, string end) =>
        new(title, Utc(start), Utc(end));

    private static EventCalendar<Shutdown> Closures(params Shutdown[] closures) =>
        closures.ToCalendar();

    private static IEnumerable<string> TimesOf(TimeGridView<Appointment> grid, int column = 0) =>
        grid.Columns[column]
            .ClosedTimes.Select(time =>
                $"{Clock(time.StartMinute)}-{Clock(time.EndMinute)} {time.Title}".TrimEnd()
            );

    private static string Clock(int minute) => $"{minute / 60:00}:{minute % 60:00}";

    private static IEnumerable<string> PlacesOf(TimelineRow<Appointment> row) =>
        row.ClosedTimes.Select(time =>
            FormattableString.Invariant($"{time.Left:0.###}+{time.Width:0.###} {time.Title}").Trim()
        );
}

[CalendarEvent]
public sealed record Shutdown(
    [EventTitle] string Title,
    [EventStart] Instant Start,
    [EventEnd] Instant End,
    [EventSlot] string Room = null
);
