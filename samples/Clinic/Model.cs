using System.ComponentModel.DataAnnotations;
using Calendaring;
using Microsoft.EntityFrameworkCore;

namespace Clinic;

public enum Room
{
    Surgery,
    Physio,
}

public enum Reason
{
    Consultation,
    Treatment,
    Class,
}

#region Visit
[CalendarEvent]
public sealed class Visit
{
    [EventId]
    public int Id { get; set; }

    [EventTitle, Required, StringLength(80)]
    public required string Patient { get; set; }

    [EventStart]
    public DateTime Start { get; set; }

    [EventEnd]
    public DateTime End { get; set; }

    [EventSlot, EventSubtitle]
    public Room Room { get; set; }

    [EventType]
    public Reason Reason { get; set; }

    [EventField, Phone, Display(Name = "Phone number")]
    public string? Phone { get; set; }

    [EventRepeat]
    public string? Rule { get; set; }

    [EventExcludedDates]
    public List<DateTime> Skipped { get; set; } = [];
}
#endregion

[CalendarEvent]
public sealed record Holiday([EventTitle] string Name, [EventStart] DateOnly Day);

public sealed class ClinicDb(DbContextOptions<ClinicDb> options) : DbContext(options)
{
    public DbSet<Visit> Visits => Set<Visit>();
}
