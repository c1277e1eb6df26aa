using Microsoft.EntityFrameworkCore;

namespace Calendaring.Tests;

[CalendarEvent]
public sealed class Stay
{
    public int Id { get; init; }

    [EventStart]
    public DateTime Start { get; init; }

    [EventEnd]
    public DateTime? End { get; init; }

    public Guest Guest { get; init; }
}

public sealed class Guest
{
    public int Id { get; init; }

    public List<Stay> Stays { get; init; } = [];
}

[CalendarEvent(Utc = true)]
public sealed record UtcStay(int Id, [EventStart] DateTime Start, [EventEnd] DateTime End);

[CalendarEvent]
public sealed record Lesson(int Id, [EventDate] DateTime Day, [EventStart] TimeOnly Time);

[CalendarEvent]
public sealed record Chat(int Id, [EventStart] DateTime Start, [EventEnd] DateTime End);

/// <summary>
/// Has both timestamp types. A column is timestamptz unless it is told otherwise.
/// </summary>
public sealed class TimestampDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<Guest> Guests => Set<Guest>();

    public DbSet<Stay> Stays => Set<Stay>();

    public DbSet<UtcStay> UtcStays => Set<UtcStay>();

    public DbSet<Lesson> Lessons => Set<Lesson>();

    public DbSet<Chat> Chats => Set<Chat>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var stays = modelBuilder.Entity<Stay>();
        stays.HasIndex(stay => stay.Start);
        stays.Property(stay => stay.End).HasColumnType("timestamp");

        var utcStays = modelBuilder.Entity<UtcStay>();
        utcStays.HasIndex(stay => stay.Start);
        utcStays.Property(stay => stay.Start).HasColumnType("timestamp(0) without time zone");

        // The first converter throws for a UTC value, and the second passes on any kind.
        var tokyo = TimeZoneInfo.CreateCustomTimeZone("Tokyo", TimeSpan.FromHours(9), "", "");
        var chats = modelBuilder.Entity<Chat>();
        chats
            .Property(chat => chat.Start)
            .HasConversion(
                wall => TimeZoneInfo.ConvertTimeToUtc(wall, tokyo),
                utc => TimeZoneInfo.ConvertTimeFromUtc(utc, tokyo)
            );
        chats
            .Property(chat => chat.End)
            .HasConversion(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
    }
}
