using Microsoft.EntityFrameworkCore;

namespace Calendaring.Tests.Examples.Merging;

[CalendarEvent]
public sealed record Visit([EventId] int Id, [EventStart] DateTime Start, string Patient);

[CalendarEvent]
public sealed record Leave([EventId] int Id, [EventStart] DateOnly Day, string Doctor);

public sealed class Clinic(DbContextOptions<Clinic> options) : DbContext(options)
{
    public DbSet<Visit> Visits => Set<Visit>();

    public DbSet<Leave> Leave => Set<Leave>();
}

public static partial class Merged
{
    [CompiledTemplate(BuiltInTemplate.Month, Event = "Templates/kinds.sbnhtml")]
    public static partial string Month(MonthView<object> view);

    public static EventCalendar<object> Of(Visit[] visits, Leave[] leave, IcsFeed holidays)
    {
        #region Merge
        EventCalendar<object> all = visits
            .ToCalendar()
            .InZone("Europe/London")
            .Merge(leave.ToCalendar())
            .Merge(holidays.ToCalendar(), kind: "holiday");
        #endregion
        return all;
    }

    public static CalendarSetup<object> Setup(
        Func<CalendarEdit<object>, Task<EditResult>> saveVisit
    )
    {
        #region Setup
        var setup = new CalendarSetup<object>
        {
            Source = async request =>
            {
                var db = request.Service<Clinic>();
                var visits = await db.Visits.Touching(request.First, request.Last).ToListAsync();
                var leave = await db.Leave.Touching(request.First, request.Last).ToListAsync();
                return [.. visits, .. leave];
            },
            Calendar = (records, http) =>
                records.OfType<Visit>().ToCalendar().Merge(records.OfType<Leave>().ToCalendar()),
            CanEdit = (record, http) => record is Visit,
            Save = saveVisit,
        };
        #endregion
        return setup;
    }
}
