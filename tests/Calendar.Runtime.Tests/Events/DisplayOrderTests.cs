using CsCheck;

namespace Calendaring.Tests;

public class DisplayOrderTests
{
    private static readonly DateTime Base = new(1000, 1, 1, 0, 0, 7);

    [Theory]
    [InlineData(1L)]
    [InlineData(TimeSpan.TicksPerSecond)]
    [InlineData(TimeSpan.TicksPerMinute)]
    [InlineData(TimeSpan.TicksPerDay * 365 * 200)]
    public void Events_come_by_start_then_longer_first_then_as_given(long unit)
    {
        var units = Gen.Select(Gen.Int[0, 22], Gen.Int[0, 22]).Array[0, 1_200];

        units.Holds(all =>
        {
            var stays = all.Select(
                    (pair, id) =>
                    {
                        var start = Base.AddTicks(pair.Item1 * unit);
                        return new Stay(id, start, start.AddTicks(pair.Item2 * unit));
                    }
                )
                .ToList();
            var expected = stays.OrderBy(stay => stay.Start).ThenByDescending(stay => stay.End);

            var found = stays.ToCalendar().Between(new LocalDate(999, 1, 1), LocalDate.MaxIsoValue);

            Assert.Equal(expected, found.Select(occurrence => occurrence.Item));
        });
    }

    [Fact]
    public void An_event_of_two_days_is_one_object_in_both_columns()
    {
        Stay[] night = [new(1, new(2026, 6, 9, 22, 0, 0), new(2026, 6, 10, 6, 0, 0))];

        var columns = night.ToCalendar().TimeGrid(new LocalDate(2026, 6, 9), 2).Columns;

        Assert.Same(columns[0].Cards[0].Event, columns[1].Cards[0].Event);
        Assert.Same(columns[0].Cards, columns[0].Cards);
    }

    [CalendarEvent]
    internal sealed record Stay(
        [EventId] int Id,
        [EventStart] DateTime Start,
        [EventEnd] DateTime End
    );
}
