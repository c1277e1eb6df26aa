namespace Calendaring.Tests;

public class CategoryColorTests
{
    private static readonly string[] Rooms =
    [
        .. Enumerable.Range(1, 10).Select(number => $"Room {number}"),
    ];

    [Fact]
    public void As_many_names_as_colours_share_none()
    {
        var month = CalendarOf(Rooms).Month(2026, 6);

        Assert.Equal(10, month.Events.DistinctBy(hire => hire.Color).Count());
        Assert.Equal(10, month.Events.DistinctBy(hire => hire.Status.Color).Count());
        Assert.Equal(month.Events.Select(hire => hire.Type), month.Legend.Types);
    }

    [Fact]
    public void The_order_of_the_records_does_not_count() =>
        Assert.Equal(ColorsOf(CalendarOf(Rooms)), ColorsOf(CalendarOf(Enumerable.Reverse(Rooms))));

    [Fact]
    public void A_name_whose_colour_is_its_own_keeps_it_among_others()
    {
        var alone = Rooms.ToDictionary(room => room, room => ColorsOf(CalendarOf([room]))[room]);
        var together = ColorsOf(CalendarOf(Rooms));

        var kept = Rooms.Count(room => alone[room] == together[room]);
        Assert.Equal(alone.Values.Distinct().Count(), kept);
    }

    [Fact]
    public void A_name_has_one_colour_on_every_page_of_a_calendar()
    {
        var hires = Rooms.Select(
            (room, index) => new Hire(new DateOnly(2026, index + 1, 15), room, room)
        );
        var calendar = hires.ToCalendar();

        var colors = Enumerable
            .Range(1, 10)
            .Select(month => calendar.Month(2026, month).Events[0].Color);
        Assert.Equal(ColorsOf(CalendarOf(Rooms)).Values.Order(), colors.Order());
    }

    [Fact]
    public void A_declared_colour_is_not_given_again()
    {
        var calendar = CalendarOf(Rooms);
        _ = ColorsOf(calendar);

        var declared = calendar.WithTypes(new("Room 7"), new("Room 3"));
        Assert.Equal(10, ColorsOf(declared).Values.Distinct().Count());
    }

    private static EventCalendar<Hire> CalendarOf(IEnumerable<string> rooms) =>
        rooms.Select(room => new Hire(new DateOnly(2026, 6, 9), room, room)).ToCalendar();

    private static Dictionary<string, string> ColorsOf(EventCalendar<Hire> calendar) =>
        calendar.Month(2026, 6).Events.ToDictionary(hire => hire.Item.Room, hire => hire.Color);
}

[CalendarEvent]
public record Hire([EventStart] DateOnly Day, [EventType] string Room, [EventStatus] string Stage);
