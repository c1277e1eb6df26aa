using static Calendaring.Tests.Appointment;

namespace Calendaring.Tests;

public sealed class ConflictTests
{
    private static readonly Appointment Ten = At(1, "06-09 10:00", 60);

    [Fact]
    public void The_others_are_those_that_leave_no_room()
    {
        var diary = Diary(Ten, At(2, "06-09 10:30", 30), At(3, "06-09 11:00", 60)).WithCapacity(2);

        var conflict = Assert.Single(
            diary.ConflictsOf(At(9, "06-09 10:00", 120), June(9), June(9))
        );

        Assert.Equal(
            (ConflictReason.Full, "This time is taken."),
            (conflict.Reason, conflict.Text)
        );
        Assert.Equal("1 2", Join(conflict.Others.Select(other => other.Id)));
    }

    [Fact]
    public void A_record_is_not_in_its_own_way_and_one_that_is_not_busy_is_in_nobodys()
    {
        var note = At(2, "06-09 10:00", 60) with { Busy = false };

        Assert.Empty(Diary(Ten, note).ConflictsOf(At(1, "06-09 10:15", 60), June(9), June(9)));
        Assert.Empty(Diary(Ten).WithHours("off").ConflictsOf(note, June(9), June(9)));
    }

    [Fact]
    public void Series_count_on_both_sides()
    {
        var diary = Diary(At(1, "06-02 10:00", 60) with { Rule = "FREQ=WEEKLY;INTERVAL=3" });
        var weekly = At(2, "06-09 10:30", 60) with { Rule = "FREQ=WEEKLY" };

        var conflicts = diary.ConflictsOf(weekly, June(1), new LocalDate(2026, 7, 31));

        Assert.Equal(
            "2026-06-23 2026-07-14",
            Join(conflicts.Select(found => Iso(found.Occurrence.FirstDate)))
        );
    }

    [Fact]
    public void A_series_can_be_in_its_own_way()
    {
        var overlapping = At(1, "06-09 10:00", 90) with { Rule = "FREQ=HOURLY;COUNT=2" };

        Assert.Equal(2, Diary().ConflictsOf(overlapping, June(9), June(9)).Count);
    }

    [Fact]
    public void The_reason_names_a_closure_in_the_calendars_language()
    {
        var diary = Diary().InCulture("de-DE").WithClosures(Records.Of(new Stay("Umzug", June(9))));

        var conflict = Assert.Single(diary.ConflictsOf(Ten, June(9), June(9)));

        Assert.Equal("Zu dieser Zeit ist geschlossen: Umzug.", conflict.Text);
    }

    [Fact]
    public void Events_are_marked_only_in_a_calendar_with_hours_closures_or_a_capacity()
    {
        var diary = Diary(
            Ten,
            At(2, "06-09 10:30", 60),
            At(3, "06-09 17:30", 60),
            At(4, "06-10 09:00", 5)
        );

        Assert.All(diary.All(), found => Assert.Null(found.Conflict));
        Assert.Equal(
            [ConflictReason.Full, ConflictReason.Full, ConflictReason.OutsideHours, null],
            diary.WithHours("08:00-18:00").All().Select(found => found.Conflict)
        );
    }

    [Fact]
    public void A_record_with_no_end_in_sight_takes_all_later_time()
    {
        var forGood = Ten with { End = Instant.MaxValue };

        Assert.Single(Diary(At(2, "12-01 10:00", 5)).ConflictsOf(forGood, June(9), June(9)));
        Assert.Empty(Diary(forGood).WithGap(5).FreeTimes(June(10), June(30), 5));
    }
}
