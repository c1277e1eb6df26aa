using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class KpiTests
{
    private static readonly EventCalendar<Moment> Readings = Of(
        new(Utc("06-09 11:00")),
        new(Utc("06-09 10:00"), Amount: 4),
        new(Utc("06-09 08:00"), Amount: 9),
        new Moment(Utc("06-09 09:00"), Amount: 2)
    );

    [Theory]
    [InlineData(KpiAggregate.Last, 4)]
    [InlineData(KpiAggregate.Sum, 15)]
    [InlineData(KpiAggregate.Mean, 5)]
    [InlineData(KpiAggregate.Min, 2)]
    [InlineData(KpiAggregate.Max, 9)]
    public void A_filled_day_has_one_value_from_the_records_that_have_a_quantity(
        KpiAggregate aggregate,
        int expected
    ) =>
        Assert.Equal(
            expected,
            Ninth(new() { Form = KpiForm.Fill, Aggregate = aggregate }).Indicators.Single().Value
        );

    [Theory]
    [InlineData(4, 2, "kpi-success kpi-danger kpi-warning")]
    [InlineData(4, 9, "kpi-danger kpi-success kpi-warning")]
    public void Thresholds_run_either_way_and_a_counter_stands_for_the_rest(
        int warning,
        int danger,
        string expected
    )
    {
        var day = Ninth(new() { Thresholds = new(warning, danger) });
        Assert.Equal(
            (expected, 1),
            (Join(day.Indicators.Select(indicator => indicator.CssClass)), day.More)
        );
    }

    [Fact]
    public void The_legend_has_only_the_levels_that_are_drawn()
    {
        var view = Readings.KpiMonth(2026, 6, new() { MaxRows = 2, Thresholds = new(4, 2) });
        Assert.Equal("success danger", Join(view.Legend.Statuses));
    }

    [Fact]
    public void A_repeated_id_can_be_shown_once()
    {
        CalendarTests.Ticket[] tickets = [new(7, June(9)), new(7, June(2)), new(8, June(3))];
        var view = tickets.ToCalendar().KpiMonth(2026, 6, new() { DistinctIds = true });
        Assert.Equal([3, 9], view.Days.Where(day => day.Count > 0).Select(day => day.Day));
    }

    [Fact]
    public void It_has_six_rows_or_as_few_as_needed_and_steps_like_a_month()
    {
        var february = None.KpiMonth(2026, 2);
        Assert.Equal(4, february.NumberOfRows);
        Assert.Equal(6, None.KpiMonth(2026, 2, new() { ForceSixRows = true }).NumberOfRows);
        Assert.Equal("Mar", february.Next().ShortMonth);
    }

    [Fact]
    public void With_no_month_given_it_has_today() =>
        Assert.Equal(June(1), None.WithClock(ClockAt("06-09 08:00")).KpiMonth().FirstDate);

    private static KpiDay<Moment> Ninth(KpiOptions options) =>
        Readings.KpiMonth(2026, 6, options).Days.Single(day => day.Date == June(9));
}
