namespace Calendaring.Tests;

/// <summary>An immutable record with a key of text, and all that a row can have besides.</summary>
[CalendarEvent]
public sealed record Lesson
{
    [EventId]
    public string Id { get; init; } = "";

    [EventTitle]
    public string Subject { get; init; } = "";

    [EventStart]
    public DateTime Start { get; init; }

    [EventEnd]
    public DateTime End { get; init; }

    [EventRepeat]
    public string? Rule { get; init; }

    [EventExcludedDates]
    public List<DateTime> Skipped { get; init; } = [];

    public Place Place { get; init; } = new();

    public List<Pupil> Pupils { get; init; } = [];
}

public sealed class Place
{
    public string Street { get; set; } = "";
}

public sealed class Pupil
{
    public int Id { get; set; }
}

public sealed class School(DbContextOptions<School> options) : DbContext(options)
{
    public const string Term = "Term";

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var lessons = modelBuilder.Entity<Lesson>();
        lessons.Property<string?>(Term);
        lessons.OwnsOne(lesson => lesson.Place);
        lessons.HasMany(lesson => lesson.Pupils).WithMany();
    }
}
