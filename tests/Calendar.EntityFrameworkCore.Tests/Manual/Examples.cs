namespace Calendaring.Tests.Manual;

/// <summary>What docs/ef-core.md quotes.</summary>
public static class Examples
{
    public static void Map(WebApplication app)
    {
        #region Map
        var schedule = new DbCalendarSetup<Clinic, Visit>
        {
            Calendar = (visits, http) => visits.ToCalendar().InZone("Europe/London"),
            Include = visits => visits.Include(visit => visit.Room),
            Filter = (visits, http) =>
                visits.Where(visit => visit.Owner == http.User.Identity!.Name),
            Prepare = (visit, http) =>
            {
                visit.Owner = http.User.Identity!.Name!;
                return visit;
            },
            Editable = true,
            RefuseConflicts = true,
        };
        app.MapCalendar("/visits", schedule).RequireAuthorization();
        #endregion
    }

    public static DbCalendarSetup<Clinic, Visit> WithRule() =>
        new()
        {
            Calendar = Clinic.CalendarOf,
            Editable = true,
            #region BeforeSave
            BeforeSave = async change =>
            {
                var invoices = change.Db.Set<Invoice>();
                if (await invoices.AnyAsync(invoice => invoice.VisitId == change.Item.Id))
                    change.Refuse("This visit has been invoiced.");
            },
            #endregion
        };
}
