namespace Calendaring.Tests;

public sealed class SlotLabelTests
{
    private static readonly EventCalendar<Seat> Seats = new(
        [new Seat("1", "Window"), new Seat("2", "Aisle"), new Seat("1", Label: null)],
        new SeatAccessor()
    );

    [Fact]
    public void Records_label_their_slots_and_the_labels_give_the_order()
    {
        var rows = Seats.Timeline(June(9), 1).Rows;

        Assert.Equal("2=Aisle 1=Window", Join(rows.Select(row => $"{row.Slot}={row.Label}")));
        Assert.Equal("Window Aisle Window", Join(Seats.All().Select(seat => seat.Slot.Label)));
    }

    [Fact]
    public void A_label_that_the_calendar_gives_goes_first()
    {
        var declared = Seats.WithSlots(
            new EventCategory("1", label: "Front"),
            new EventCategory("2")
        );

        Assert.Equal(
            "Front Aisle",
            Join(declared.Timeline(June(9), 1).Rows.Select(row => row.Label))
        );
    }

    private sealed record Seat(string Key, string Label);

    private sealed class SeatAccessor : EventAccessor<Seat>
    {
        public override EventTime GetStart(Seat item) => June(9);

        public override string GetSlot(Seat item) => item.Key;

        public override string GetSlotLabel(Seat item) => item.Label;
    }
}
