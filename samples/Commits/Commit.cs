using Calendaring;

namespace Commits;

[CalendarEvent]
internal sealed record Commit(
    [EventId] string Hash,
    [EventStart] DateTimeOffset When,
    [EventType] string Author,
    [EventTitle] string Subject
);
