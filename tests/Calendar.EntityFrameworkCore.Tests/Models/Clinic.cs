using System.ComponentModel.DataAnnotations;

namespace Calendaring.Tests;

[CalendarEvent]
public sealed class Visit
{
    [EventId]
    public int Id { get; set; }

    [EventTitle]
    public string Patient { get; set; } = "";

    [EventStart]
    public DateTime Start { get; set; }

    [EventEnd]
    public DateTime End { get; set; }

    [EventSlot]
    public int RoomId { get; set; } = Room.Surgery;

    public Room? Room { get; set; }

    [EventSubtitle]
    public string? Floor => Room?.Floor;

    [EventRepeat]
    public string? Rule { get; set; }

    [EventExcludedDates]
    public List<DateTime> Skipped { get; set; } = [];

    [EventField]
    public string? Ticket { get; set; }

    public string Owner { get; set; } = "ann";

    public bool IsArchived { get; set; }

    [ConcurrencyCheck]
    public int Version { get; set; }

    public List<Invoice> Invoices { get; set; } = [];
}

public sealed record Room(int Id, string Floor)
{
    public const int Surgery = 1;
    public const int Physio = 2;
}

public sealed class Invoice
{
    public int Id { get; set; }

    public int VisitId { get; set; }
}

public sealed class Clinic(DbContextOptions<Clinic> options) : DbContext(options)
{
    public DbSet<Visit> Visits => Set<Visit>();

    /// <summary>A visit of an hour, at a time such as "06-09 10:00".</summary>
    public static Visit VisitAt(
        string start,
        string patient = "Okafor",
        Action<Visit> change = null
    )
    {
        var visit = new Visit
        {
            Patient = patient,
            Start = Wall(start),
            End = Wall(start).AddHours(1),
        };
        change?.Invoke(visit);
        return visit;
    }

    public static DateTime Wall(string time) => At(time).ToDateTimeUnspecified();

    public static EventCalendar<Visit> CalendarOf(IEnumerable<Visit> visits, object _) =>
        visits
            .ToCalendar()
            .InZone("Europe/London")
            .InCulture("en-GB")
            .WithClock(ClockAt("06-01 08:00"))
            .WithHours("Mo-Su 08:00-18:00")
            .WithSlots(new EventCategory($"{Room.Surgery}"), new EventCategory($"{Room.Physio}"));

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder
            .Entity<Room>()
            .HasData(new Room(Room.Surgery, "Ground floor"), new Room(Room.Physio, "Attic"));

        var visits = modelBuilder.Entity<Visit>();
        visits.HasQueryFilter(visit => !visit.IsArchived);
        visits.HasIndex(visit => visit.Ticket).IsUnique();
        visits.HasMany(visit => visit.Invoices).WithOne().OnDelete(DeleteBehavior.Restrict);
        if (Database.IsNpgsql())
        {
            visits.Property(visit => visit.Start).HasColumnType("timestamp");
            visits.Property(visit => visit.End).HasColumnType("timestamp");
            visits.PrimitiveCollection(visit => visit.Skipped).HasColumnType("timestamp[]");
        }
    }
}
