using Calendaring;

namespace Commits;

/// <summary>A commit as an event. The author is its type, so each author has a colour.</summary>
[CalendarEvent]
internal sealed record Commit(
    [EventId] string Hash,
    [EventStart] DateTimeOffset When,
    [EventType] string Author,
    [EventTitle] string Subject
);
