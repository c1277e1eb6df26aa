using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class SlotGroupTests
{
    private static readonly EventCalendar<Meeting> Rooms = Of(Array.Empty<Meeting>())
        .WithSlots(
            new("A") { Group = "North" },
            new("B") { Group = "South" },
            new("C") { Group = "North" },
            new("D")
        );

    [Theory]
    [InlineData(
        TimeGridColumns.BySlot,
        "9A 9C 9B 9D 10A 10C 10B 10D",
        "0:date×4 1:North×2 1:South×1 0:date×4 1:North×2 1:South×1"
    )]
    [InlineData(
        TimeGridColumns.BySlotThenDate,
        "9A 10A 9C 10C 9B 10B 9D 10D",
        "0:North×4 1:A×2 1:C×2 0:South×2 1:B×2 1:D×2"
    )]
    public void Columns_share_headings_and_a_group_stands_together(
        TimeGridColumns columns,
        string order,
        string headings
    )
    {
        var view = Rooms.TimeGrid(June(9), 2, new() { Columns = columns });

        var groups = view.Columns.SelectMany(column => column.Groups);
        Assert.Equal(order, Join(view.Columns.Select(column => $"{column.Day}{column.Slot}")));
        Assert.Equal(
            headings,
            Join(groups.Select(group => $"{group.Level}:{group.Label ?? "date"}×{group.Span}"))
        );
    }

    [Fact]
    public void A_timeline_names_each_group_once()
    {
        var rows = Rooms.Timeline(June(9), 1).Rows;

        var headings = rows.Select(row => row.StartsGroup ? $"{row.Group}:{row.Slot}" : row.Slot);
        Assert.Equal("North:A C South:B D", Join(headings));
    }
}
