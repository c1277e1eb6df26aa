using static Calendaring.Tests.Clinic;

namespace Calendaring.Tests;

public sealed class LoadingTests
{
    [Theory, Engines]
    public async Task A_page_loads_only_its_range_with_what_is_included(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed(
            VisitAt("03-09 10:00", "Past"),
            VisitAt("03-10 11:00", "Weekly", visit => visit.Rule = "FREQ=WEEKLY"),
            VisitAt("06-09 10:00", "Present"),
            VisitAt("09-09 10:00", "Future")
        );
        var loaded = new HashSet<string>();
        var desk = await site.Start<Visit>(
            new()
            {
                Include = visits => visits.Include(visit => visit.Room),
                Calendar = (visits, http) =>
                {
                    loaded.UnionWith(visits.Select(visit => visit.Patient));
                    return CalendarOf(visits, http);
                },
            }
        );

        var page = await desk.Day(9);

        Assert.Equal(["Present", "Weekly"], loaded.Order());
        Assert.Contains("Ground floor", page.QuerySelector(".cal-card").TextContent);
    }

    [Theory, Engines]
    public async Task Both_filters_hide_records_from_pages_and_from_changes(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed(VisitAt("06-09 09:00"), VisitAt("06-09 11:00"), VisitAt("06-09 13:00"));
        var desk = await site.Start<Visit>(
            new()
            {
                Calendar = CalendarOf,
                Filter = (visits, _) => visits.Where(visit => visit.Owner == "ann"),
                Editable = true,
            }
        );
        Post[] posts = [await desk.Drag(1, day: 9, minutes: 60), await desk.Delete(2, day: 9)];
        await using var db = site.Open();
        db.Visits.Find(1).Owner = "bo";
        db.Visits.Find(2).IsArchived = true;
        await db.SaveChangesAsync();

        var shown = Assert.Single((await desk.Day(9)).QuerySelectorAll(".cal-card"));

        Assert.Equal("3", shown.GetAttribute("data-event-id"));
        foreach (var post in posts)
            Assert.Equal(Conflict, (await desk.Send(post)).Status);
        Assert.Equal([9, 11, 13], site.Stored<Visit>().Select(visit => visit.Start.Hour).Order());
    }

    [Fact]
    public async Task Nothing_can_be_changed_by_default()
    {
        await using var site = new Site<Clinic>(Engine.Sqlite);
        await site.Seed(VisitAt("06-09 09:00"));
        var editable = await site.Start<Visit>(new() { Calendar = CalendarOf, Editable = true });
        var readOnly = await site.Start<Visit>(new() { Calendar = CalendarOf });

        Assert.False((await readOnly.Send(await editable.Drag(1, day: 9, minutes: 60))).IsAccepted);
        Assert.False((await readOnly.Send(await editable.Delete(1, day: 9))).IsAccepted);
        Assert.Equal(9, Assert.Single(site.Stored<Visit>()).Start.Hour);
    }
}
