using static Calendaring.Tests.Records;

namespace Calendaring.Tests;

public class AgendaAndTimelineTests
{
    [Fact]
    public void An_agenda_marks_each_day_of_a_long_event_and_counts_it_once()
    {
        var agenda = Of(new Meeting("", At("06-09 22:00"), At("06-11 04:00"), 2))
            .Agenda(June(1), June(30));
        Assert.Equal(
            ["from 22:00, day 1 of 3", "All day, day 2 of 3", "until 04:00, day 3 of 3"],
            agenda.Days.Select(day => $"{day.Entries[0].TimeText}, {day.Entries[0].PartText}")
        );
        Assert.Equal(("1 event · 2\u00a0t", "July 2026"), (agenda.Summary, agenda.Next().Title));
    }

    [Fact]
    public void An_agenda_can_list_empty_days() =>
        Assert.Equal(3, None.Agenda(June(1), June(3), new() { ShowEmptyDays = true }).Days.Count);

    [Fact]
    public void A_timeline_has_declared_and_unassigned_rows_and_stacks_overlaps()
    {
        var calendar = Of(
            new("", At("06-09 06:00"), At("06-09 12:00"), 1, "A"),
            new("", At("06-09 09:00"), At("06-09 10:00"), 2, "A"),
            new("", At("06-09 12:00"), At("06-10 01:00"), 4, "A"),
            new Meeting("", At("06-09 01:00"))
        );
        var rows = calendar.WithSlots(new EventCategory("B")).Timeline(June(9), 1).Rows;
        Assert.Equal(
            [("B", 0, 0m), ("A", 2, 7m), (null, 1, 0m)],
            rows.Select(row => (row.Slot, row.LaneCount, row.Quantity))
        );
        var topLane = rows[1].Bars.Where(bar => bar.Lane == 0);
        Assert.Equal(
            [(0, 0.25, 0.25, false), (0, 0.5, 0.5, true)],
            topLane.Select(bar => (bar.Lane, bar.Left, bar.Width, bar.ContinuesAfter))
        );
    }

    [Fact]
    public void An_event_outside_a_timelines_hours_is_drawn_at_their_edge()
    {
        var calendar = Of(new Meeting("", At("06-09 22:00"), At("06-09 23:00")));
        var view = calendar.Timeline(June(9), 1, new() { FirstHour = 8, LastHour = 13 });
        var bar = view.Rows[0].Bars.Single();
        Assert.Equal((0.95, 0.05, true), (bar.Left, bar.Width, bar.ContinuesAfter));
    }

    [Fact]
    public void By_days_an_event_covers_each_day_that_it_touches()
    {
        var calendar = Of(new Meeting("", At("06-10 22:00"), At("06-11 01:00")));
        var view = calendar.Timeline(June(9), 4, new() { Scale = TimelineScale.Days });
        var bar = view.Rows[0].Bars.Single();
        Assert.Equal((0.25, 0.5), (bar.Left, bar.Width));
    }
}
