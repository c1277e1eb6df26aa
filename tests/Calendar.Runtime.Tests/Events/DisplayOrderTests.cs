using CsCheck;

namespace Calendaring.Tests;

public class DisplayOrderTests
{
    private static readonly DateTime Base = new(1000, 1, 1, 0, 0, 7);

    [Theory]
    [InlineData(1L)]
    [InlineData(TimeSpan.TicksPerSecond)]
    [InlineData(TimeSpan.TicksPerMinute)]
    [InlineData(5 * TimeSpan.TicksPerMinute)]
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

    [Theory]
    [InlineData(2)]
    [InlineData(300)]
    public void A_long_list_in_no_order_gives_each_day_its_own_events(int days)
    {
        var random = new Random(1);
        var first = new DateTime(2026, 1, 1);
        var starts = Enumerable
            .Range(0, 10_000)
            .Select(_ => first.AddHours(random.Next(-500, 9_000)));
        var stays = starts.Select((start, id) => new Stay(id, start, start.AddDays(2))).ToList();
        var calendar = stays.ToCalendar();
        var (from, until) = (LocalDate.FromDateTime(first), first.AddDays(days));
        var last = from.PlusDays(days - 1);

        var counts = stays.CountBy(stay => LocalDate.FromDateTime(stay.Start)).ToDictionary();
        Assert.All(calendar.Heatmap(from, last).Days, day =>
            Assert.Equal(counts[day.Date], day.Count)
        );

        var touching = stays.Where(stay => stay.Start < until && stay.End > first);
        var types = calendar.Agenda(from, last).Legend.Types.Select(type => type.Name);
        Assert.Equal(touching.Select(stay => stay.Guest).Order(), types.Order());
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
    )
    {
        [EventType]
        public string Guest => $"{Id}";
    }
}
