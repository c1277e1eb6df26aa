using System.ComponentModel.DataAnnotations;

namespace Calendaring.Tests.Editor;

public enum Level
{
    Beginner,
    Advanced,
}

/// <summary>A record with a field of most kinds.</summary>
[CalendarEvent]
public sealed record Lesson : IValidatableObject
{
    [EventId]
    public int Id { get; init; }

    [EventTitle, Required, StringLength(20)]
    public required string Pupil { get; init; }

    [EventStart]
    public DateTime Start { get; init; }

    [EventEnd]
    public DateTime End { get; init; }

    [EventAllDay]
    public bool AllDay { get; init; }

    [EventSlot]
    public string Room { get; init; }

    [EventType]
    public Level Level { get; init; }

    [EventQuantity, Range(0, 5000)]
    public decimal? Fee { get; init; }

    [EventField, Display(Name = "Phone number")]
    public string? Phone { get; init; }

    [EventField]
    public bool IsPaid { get; init; }

    [EventDescription]
    public string? Notes { get; init; }

    [EventRepeat]
    public string? Rule { get; init; }

    [EventExcludedDates]
    public List<DateTime> Skipped { get; init; } = [];

    public string Owner { get; init; } = "";

    /// <summary>An hour in the studio, from a time such as "06-09 10:00".</summary>
    public static Lesson From(string start, string rule = null) =>
        new()
        {
            Id = 1,
            Pupil = "Ada",
            Start = At(start).ToDateTimeUnspecified(),
            End = At(start).PlusHours(1).ToDateTimeUnspecified(),
            Room = "Studio",
            Rule = rule,
        };

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (!AllDay && End - Start > TimeSpan.FromHours(4))
            yield return new ValidationResult("Four hours at most.", [nameof(End)]);
    }
}
