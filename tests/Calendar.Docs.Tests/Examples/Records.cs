using Calendaring;

#region Foreign
[assembly: CalendarEventFor<Vendor.Delivery>(Start = "Due", Title = "Sku")]


#endregion

namespace Vendor
{
    public sealed record Delivery(DateOnly Due, string Sku);
}

namespace Calendaring.Tests
{
    using Vendor;

    #region Load
    [CalendarEvent]
    public sealed record Load(
        [EventId] int Id,
        [EventTitle] string Block,
        [EventStart] DateTime Start,
        [EventEnd] DateTime End,
        [EventType] Grape Grape,
        [EventSlot] string Press,
        [EventQuantity(Unit = "t")] decimal Tons
    );

    public enum Grape
    {
        [EventColor("#993355")]
        Red,

        [EventColor("#ffdba0", Text = "#333")]
        White,
    }
    #endregion

    #region Named
    [CalendarEvent(Start = nameof(From), End = nameof(To), ExclusiveEnd = true)]
    public sealed record Hire(DateOnly From, DateOnly To);
    #endregion

    #region Accessor
    public sealed class FileAccessor : EventAccessor<FileInfo>
    {
        public override EventTime GetStart(FileInfo item) => item.LastWriteTimeUtc;

        public override string GetTitle(FileInfo item) => item.Name;
    }
    #endregion

    public class RecordExamples
    {
        public static Load[] Loads { get; } =
        [
            new(
                1,
                "Oak Ridge",
                new(2026, 9, 14, 8, 0, 0),
                new(2026, 9, 14, 9, 30, 0),
                Grape.Red,
                "P1",
                4.5m
            ),
        ];

        [Fact]
        public void Members_can_be_named_from_outside()
        {
            Assert.Equal(
                "A1",
                new[] { new Delivery(new(2026, 6, 9), "A1") }
                    .ToCalendar()
                    .Between(June(9), June(9))[0]
                    .Title
            );
            Assert.Empty(
                new[] { new Hire(new(2026, 6, 8), new(2026, 6, 9)) }
                    .ToCalendar()
                    .Between(June(9), June(9))
            );
        }

        [Fact]
        public void An_accessor_can_be_written_by_hand()
        {
            var files = new[] { new FileInfo(Path.Combine(Root, "LICENSE")) };
            #region UseAccessor
            var calendar = new EventCalendar<FileInfo>(files, new FileAccessor());
            #endregion
            Assert.Equal(
                "LICENSE",
                calendar.Between(LocalDate.MinIsoValue, LocalDate.MaxIsoValue)[0].Title
            );
        }
    }
}
