using Microsoft.AspNetCore.Builder;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.Tests.Examples.Web;

#region Record
[CalendarEvent]
public sealed record Shift(
    [EventId] int Id,
    [EventTitle] string Who,
    [EventStart] DateTime Start,
    [EventEnd] DateTime End
);
#endregion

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
                        .Shifts.AsNoTracking()
                        .Touching(request.First, request.Last)
                        .ToListAsync(request.Aborted),
                Calendar = (shifts, http) =>
                    shifts.ToCalendar().InZone("Europe/London").InCulture("en-GB"),
                Save = async edit =>
                {
                    var rows = await edit.Service<Rota>()
                        .Shifts.Where(shift =>
                            shift.Id == edit.Original.Id
                            && shift.Start == edit.Original.Start
                            && shift.End == edit.Original.End
                        )
                        .ExecuteUpdateAsync(set =>
                            set.SetProperty(shift => shift.Start, edit.Changed.Start)
                                .SetProperty(shift => shift.End, edit.Changed.End)
                        );
                    return rows == 1 ? EditResult.Saved : EditResult.Conflict;
                },
            }
        );
        #endregion
        return app;
    }
}
