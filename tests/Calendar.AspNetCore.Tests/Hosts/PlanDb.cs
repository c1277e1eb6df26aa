using System.Xml;
using Microsoft.EntityFrameworkCore;

namespace Calendaring.Tests.Plans;

/// <summary>Records of several kinds, with the indexes that the manual asks for.</summary>
internal sealed class PlanDb(DbContextOptions options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var isSqlite = Database.IsSqlite();

        var courses = modelBuilder.Entity<Course>();
        courses.HasIndex(course => course.Start, "CourseStart");
        courses.HasIndex(course => course.Start, "Series").HasFilter("\"Rule\" <> ''");
        courses
            .HasIndex(course => course.Start, "Added")
            .HasFilter(
                isSqlite ? "json_array_length(\"Added\") > 0" : "cardinality(\"Added\") > 0"
            );

        var calls = modelBuilder.Entity<Call>();
        calls.HasIndex(call => call.Start, "CallStart");
        calls
            .HasIndex(call => call.Start, "Long")
            .HasFilter(
                isSqlite ? "CAST(\"Length\" AS TEXT) >= '1'" : "\"Length\" > interval '1 day'"
            );

        modelBuilder
            .Entity<Ticked>()
            .Property(record => record.Length)
            .HasConversion(length => length.ToTimeSpan().Ticks, ticks => Duration.FromTicks(ticks));
        modelBuilder
            .Entity<Spelt>()
            .Property(record => record.Length)
            .HasConversion(
                length => XmlConvert.ToString(length),
                text => XmlConvert.ToTimeSpan(text)
            );
        modelBuilder.Entity<Derived>();
    }
}

[CalendarEvent]
internal sealed class Course
{
    public int Id { get; set; }

    [EventStart]
    public DateOnly Start { get; set; }

    [EventEnd]
    public DateOnly? End { get; set; }

    [EventRepeat]
    public string? Rule { get; set; }

    [EventAddedDates]
    public List<DateOnly> Added { get; set; } = [];

    public List<Pupil> Pupils { get; } = [];
}

internal sealed record Pupil(int Id);

[CalendarEvent]
internal sealed record Call(int Id, [EventStart] DateTime Start, [EventDuration] TimeSpan? Length);

/// <summary>Its length is stored as a number.</summary>
[CalendarEvent]
internal sealed record Ticked(int Id, [EventStart] DateTime Start, [EventDuration] Duration Length);

/// <summary>Its length is stored as text, in which P100D comes before P1D.</summary>
[CalendarEvent]
internal sealed record Spelt(int Id, [EventStart] DateTime Start, [EventDuration] TimeSpan Length);

/// <summary>Its end has no column.</summary>
[CalendarEvent]
internal sealed record Derived(int Id, [EventStart] DateTime Start, int Days)
{
    [EventEnd]
    public DateTime End => Start.AddDays(Days);
}
