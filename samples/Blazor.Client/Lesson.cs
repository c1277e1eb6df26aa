using System.ComponentModel.DataAnnotations;
using Calendaring;

namespace Studio;

[CalendarEvent]
public sealed record Lesson
{
    [EventId]
    public Guid Id { get; set; }

    [EventTitle, Required]
    public string Pupil { get; set; } = "";

    [EventStart]
    public DateTime Start { get; set; }

    [EventEnd]
    public DateTime End { get; set; }

    [EventType, EventSubtitle]
    public Instrument Instrument { get; set; }

    [EventRepeat]
    public string? Rule { get; set; }

    [EventExcludedDates]
    public List<DateTime> Skipped { get; set; } = [];

    public bool IsPaid { get; set; }
}

public enum Instrument
{
    Piano,
    Violin,
    Guitar,
}
