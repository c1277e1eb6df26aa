using Microsoft.AspNetCore.Http;
using static Calendaring.Tests.Clinic;

namespace Calendaring.Tests;

public sealed class FilterTests
{
    private static IQueryable<Visit> Anns(IQueryable<Visit> visits, HttpContext _) =>
        visits.Where(visit => visit.Owner == "ann");

    [Theory, Engines]
    public async Task Hidden_records_take_up_time_unless_conflicts_are_narrowed(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed(
            VisitAt("06-09 10:00"),
            VisitAt("06-09 11:00", "Secret", visit => visit.Owner = "bo")
        );
        var wide = await site.Start<Visit>(
            new()
            {
                Calendar = CalendarOf,
                Filter = Anns,
                Editable = true,
                RefuseConflicts = true,
            }
        );
        var narrow = await site.Start<Visit>(
            new()
            {
                Calendar = CalendarOf,
                Filter = Anns,
                ConflictFilter = Anns,
                Editable = true,
                RefuseConflicts = true,
            }
        );
        var drag = await wide.Drag(1, day: 9, minutes: 60);

        var refusal = await wide.Send(drag);

        Assert.Equal(UnprocessableContent, refusal.Status);
        Assert.DoesNotContain("Secret", refusal.Text);
        await narrow.Save(drag);
    }

    [Theory, Engines]
    public async Task A_record_that_a_global_filter_hides_takes_up_no_time(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed(
            VisitAt("06-09 10:00"),
            VisitAt("06-09 11:00", change: visit => visit.IsArchived = true)
        );
        var desk = await site.Start<Visit>(
            new()
            {
                Calendar = CalendarOf,
                Editable = true,
                RefuseConflicts = true,
            }
        );

        await desk.Save(await desk.Drag(1, day: 9, minutes: 60));

        Assert.All(site.Stored<Visit>(), visit => Assert.Equal(11, visit.Start.Hour));
    }

    [Theory, Engines]
    public async Task No_change_may_put_a_record_outside_the_filter(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed(VisitAt("06-02 10:00", change: visit => visit.Rule = "FREQ=WEEKLY"));
        var desk = await site.Start<Visit>(
            new()
            {
                Calendar = CalendarOf,
                Filter = (visits, _) => visits.Where(visit => visit.Room.Floor != "Attic"),
                Editable = true,
            }
        );
        var drag = (await desk.Drag(1, day: 9, minutes: 60)).With("slot", Room.Physio);
        var form = (await desk.New("06-09 14:00"))
            .With("item.Patient", "Silva")
            .With("item.RoomId", Room.Physio);

        foreach (var post in new[] { drag.With("scope", "all"), drag.With("scope", "one"), form })
            Assert.Equal(Forbidden, (await desk.Send(post)).Status);

        var series = Assert.Single(site.Stored<Visit>());
        Assert.Equal((Room.Surgery, 0), (series.RoomId, series.Skipped.Count));
    }
}
