using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.Tests.Examples.Web;

#region Record
[CalendarEvent]
public sealed record Shift(
    [EventId] int Id,
    [EventTitle] string Who,
    [EventStart] DateTime Start,
    [EventEnd] DateTime End,
    [EventSlot] int RoomId,
    [EventRepeat] string? Rule,
    [EventExcludedDates] List<DateTime> Skipped
)
{
    public Room? Room { get; init; }
}
#endregion

public sealed record Room(int Id, string Name);

public sealed class Rota(DbContextOptions<Rota> options) : DbContext(options)
{
    public DbSet<Shift> Shifts => Set<Shift>();
}

public static class Startup
{
    public static WebApplication Build(WebApplicationBuilder builder)
    {
        #region Map
        builder.Services.AddAntiforgery();
        var app = builder.Build();

        app.MapCalendar(
            "/shifts",
            new CalendarSetup<Shift>
            {
                Source = async request =>
                    await request
                        .Service<Rota>()
                        .Shifts.Include(shift => shift.Room)
                        .Touching(request.First, request.Last)
                        .ToListAsync(request.Aborted),
                Calendar = (shifts, http) =>
                    shifts.ToCalendar().InZone("Europe/London").InCulture("en-GB"),
                Save = SaveAsync,
            }
        );

        static async Task<EditResult> SaveAsync(CalendarEdit<Shift> edit)
        {
            var db = edit.Service<Rota>();

            // Track the row as it was read, and give it the new values.
            var row = db.Entry(edit.Original);
            row.State = EntityState.Unchanged;
            row.CurrentValues.SetValues(edit.Changed);

            // Splitting a series adds records. ToObject copies one without its related rows.
            foreach (var added in edit.Added)
                db.Add(db.Entry(added with { Id = 0 }).CurrentValues.ToObject());

            await db.SaveChangesAsync(edit.Aborted);
            return EditResult.Saved;
        }
        #endregion
        return app;
    }

    public static CalendarSetup<Shift> WithLoadedSettings(CalendarSetup<Shift> usual) =>
        new()
        {
            Source = usual.Source,
            Calendar = usual.Calendar,
            #region LoadSettings
            LoadSettings = async http =>
            {
                var db = http.RequestServices.GetRequiredService<Rota>();
                var rooms = await db.Set<Room>().ToListAsync(http.RequestAborted);
                var slots = rooms.Select(room => new EventCategory($"{room.Id}", label: room.Name));
                return calendar => calendar.WithSlots(slots);
            },
            #endregion
        };
}
