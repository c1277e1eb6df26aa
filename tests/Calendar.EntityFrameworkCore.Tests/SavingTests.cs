using static Calendaring.Tests.Clinic;

namespace Calendaring.Tests;

public sealed class SavingTests
{
    private static DbCalendarSetup<Clinic, Visit> Setup(
        Func<DbCalendarChange<Clinic, Visit>, Task> beforeSave = null
    ) =>
        new()
        {
            Calendar = CalendarOf,
            Include = visits =>
                visits.Include(visit => visit.Room).Include(visit => visit.Invoices),
            Editable = true,
            BeforeSave = beforeSave,
        };

    private static Visit Weekly() =>
        VisitAt("06-02 10:00", change: visit => visit.Rule = "FREQ=WEEKLY");

    [Theory, Engines]
    public async Task A_record_is_created_changed_and_deleted(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed();
        var desk = await site.Start(Setup());

        await desk.Save(
            (await desk.New("06-09 10:00"))
                .With("item.Patient", "Silva")
                .With("item.RoomId", Room.Physio)
        );
        var created = Assert.Single(site.Stored<Visit>());
        Assert.Equal(
            ("Silva", Wall("06-09 10:00"), Room.Physio),
            (created.Patient, created.Start, created.RoomId)
        );

        await desk.Save((await desk.Edit(created.Id, day: 9)).With("item.Patient", "Byrne"));
        Assert.Equal("Byrne", Assert.Single(site.Stored<Visit>()).Patient);

        await desk.Save(await desk.Delete(created.Id, day: 9));
        Assert.Empty(site.Stored<Visit>());
    }

    [Theory, Engines]
    public async Task Only_changed_members_are_written(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed(VisitAt("06-09 10:00"));
        var desk = await site.Start(Setup());

        await desk.Save((await desk.Edit(1, day: 9)).With("item.Patient", "Byrne"));

        var update = Assert.Single(site.Commands, command => command.Contains("UPDATE"));
        Assert.Matches("SET \"Patient\" = @p0, \"Version\" = @p1\\s+WHERE", update);
    }

    [Theory]
    [InlineData(QueryTrackingBehavior.TrackAll)]
    [InlineData(QueryTrackingBehavior.NoTracking)]
    public async Task A_drag_stores_the_new_room_though_the_old_was_included(
        QueryTrackingBehavior tracking
    )
    {
        await using var site = new Site<Clinic>(Engine.Sqlite)
        {
            Options = options => options.UseQueryTrackingBehavior(tracking),
        };
        await site.Seed(VisitAt("06-09 10:00"));
        var desk = await site.Start(Setup());

        await desk.Save((await desk.Drag(1, day: 9, minutes: 60)).With("slot", Room.Physio));

        var visit = Assert.Single(site.Stored<Visit>());
        Assert.Equal(
            (Room.Physio, Wall("06-09 11:00"), 1),
            (visit.RoomId, visit.Start, visit.Version)
        );
        Assert.Equal(
            ["Attic", "Ground floor"],
            site.Stored<Room>().Select(room => room.Floor).Order()
        );
    }

    [Theory, Engines]
    public async Task A_token_that_changed_after_the_load_is_a_conflict(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed(VisitAt("06-09 10:00"));
        var desk = await site.Start(
            Setup(change =>
                change.Db.Visits.ExecuteUpdateAsync(set =>
                    set.SetProperty(visit => visit.Version, 7)
                )
            )
        );

        Assert.Equal(Conflict, (await desk.Send(await desk.Drag(1, day: 9, minutes: 60))).Status);
        Assert.Equal(Conflict, (await desk.Send(await desk.Delete(1, day: 9))).Status);
        Assert.Equal(Wall("06-09 10:00"), Assert.Single(site.Stored<Visit>()).Start);
    }

    [Theory, Engines]
    public async Task A_split_series_keeps_its_room_and_its_invoices(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed(Weekly());
        await site.Seed(new Invoice { VisitId = 1 });
        var desk = await site.Start(Setup());

        await desk.Save(
            (await desk.Drag(1, day: 9, minutes: 60)).With("scope", "one").With("slot", Room.Physio)
        );

        var visits = site.Stored<Visit>().ToDictionary(visit => visit.Id);
        Assert.Equal([Wall("06-09 10:00")], visits[1].Skipped);
        Assert.Equal(Room.Surgery, visits[1].RoomId);
        Assert.Equal((Room.Physio, Wall("06-09 11:00")), (visits[2].RoomId, visits[2].Start));
        Assert.Equal(1, Assert.Single(site.Stored<Invoice>()).VisitId);
    }

    [Theory, Engines]
    public async Task A_split_that_breaks_a_constraint_stores_neither_part(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        var series = Weekly();
        series.Ticket = "unique";
        await site.Seed(series);
        var desk = await site.Start(Setup());

        var answer = await desk.Send(
            (await desk.Drag(1, day: 9, minutes: 60)).With("scope", "following")
        );

        Assert.Equal(UnprocessableContent, answer.Status);
        Assert.Equal("FREQ=WEEKLY", Assert.Single(site.Stored<Visit>()).Rule);
    }

    [Theory, Engines]
    public async Task A_broken_constraint_is_a_refusal_that_keeps_what_was_typed(Engine engine)
    {
        await using var site = new Site<Clinic>(engine);
        await site.Seed(VisitAt("06-09 10:00", change: visit => visit.Ticket = "A1"));
        await site.Seed(new Invoice { VisitId = 1 });
        var desk = await site.Start(Setup());

        var duplicate = await desk.Send(
            (await desk.New("06-09 14:00")).With("item.Patient", "Silva").With("item.Ticket", "A1")
        );
        var invoiced = await desk.Send(await desk.Delete(1, day: 9));

        Assert.All([duplicate, invoiced], answer =>
        {
            Assert.Equal(UnprocessableContent, answer.Status);
            Assert.Contains(new CalendarText().EditNotStored, answer.Text);
        });
        Assert.Contains("value=\"Silva\"", duplicate.Text);
        Assert.Single(site.Stored<Visit>());
    }

    [PostgresFact]
    public async Task A_deferred_constraint_is_a_refusal_too()
    {
        await using var site = new Site<Clinic>(Engine.Postgres);
        await site.Seed(VisitAt("06-09 10:00"), VisitAt("06-09 11:00"));
        await using var db = site.Open();
        await db.Database.ExecuteSqlAsync(
            $"""ALTER TABLE "Visits" ADD UNIQUE ("Start") INITIALLY DEFERRED"""
        );
        var desk = await site.Start(Setup());

        var answer = await desk.Send(await desk.Drag(1, day: 9, minutes: 60));

        Assert.Equal(UnprocessableContent, answer.Status);
    }

    [Fact]
    public async Task An_event_over_the_longest_length_is_refused()
    {
        await using var site = new Site<Clinic>(Engine.Sqlite);
        await site.Seed();
        var desk = await site.Start<Visit>(
            new()
            {
                Calendar = CalendarOf,
                Editable = true,
                LongestDays = 2,
            }
        );
        var form = (await desk.New("06-09 10:00"))
            .With("item.Patient", "Silva")
            .With("end-date", "2026-06-11");

        Assert.Contains("too long", (await desk.Send(form)).Text);
        await desk.Save(form.With("end-time", "10:00"));
    }

    [Fact]
    public async Task A_part_of_a_series_gets_a_key_and_all_else_that_the_row_had()
    {
        await using var site = new Site<School>(Engine.Sqlite);
        await site.Seed(
            new Lesson
            {
                Id = "piano",
                Subject = "Piano",
                Start = Wall("06-02 10:00"),
                End = Wall("06-02 11:00"),
                Rule = "FREQ=WEEKLY",
                Place = new Place { Street = "Mill Lane" },
                Pupils = [new Pupil()],
            }
        );
        await using var db = site.Open();
        await db.Database.ExecuteSqlAsync($"UPDATE Lesson SET Term = 'Summer'");
        var desk = await site.Start<Lesson>(
            new() { Calendar = (lessons, _) => lessons.ToCalendar().InZone("UTC"), Editable = true }
        );

        await desk.Save((await desk.Drag("piano", day: 9, minutes: 60)).With("scope", "following"));

        var parts = await db.Set<Lesson>().Include(lesson => lesson.Pupils).ToListAsync();
        Assert.Equal(2, parts.Count);
        Assert.All(parts, part =>
        {
            Assert.Equal("Mill Lane", part.Place.Street);
            Assert.Equal(1, Assert.Single(part.Pupils).Id);
            Assert.Equal("Summer", db.Entry(part).Property(School.Term).CurrentValue);
        });
    }

    [Fact]
    public async Task New_records_get_keys_of_text()
    {
        await using var site = new Site<School>(Engine.Sqlite);
        await site.Seed();
        var desk = await site.Start<Lesson>(
            new() { Calendar = (lessons, _) => lessons.ToCalendar().InZone("UTC"), Editable = true }
        );

        await desk.Save((await desk.New("06-09 10:00")).With("item.Subject", "Piano"));
        await desk.Save((await desk.New("06-09 12:00")).With("item.Subject", "Cello"));

        Assert.Equal([32, 32], site.Stored<Lesson>().Select(lesson => lesson.Id.Length));
    }
}
