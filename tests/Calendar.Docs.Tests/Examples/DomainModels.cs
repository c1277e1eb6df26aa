namespace Calendaring.Tests.Domain;

#region Rental
[CalendarEvent(Start = "Term.From", End = "Term.To", Title = nameof(Client.Name))]
public sealed record Rental(
    [EventId] RentalId Id,
    Term Term,
    Client Client,
    [EventSlot(Label = "Van.Plate")] VanId VanId,
    Van Van
);

public readonly record struct RentalId(Guid Value);

public readonly record struct VanId(int Value);

public sealed record Term(DateTime From, DateTime To);
#endregion

public sealed record Client(string Name);

public sealed record Van(string Plate);

#region Hierarchy
[CalendarEvent]
public record Entry([EventStart] DateOnly Day);

[CalendarEvent]
public sealed record Leave(DateOnly Day, [EventEnd] DateOnly Until) : Entry(Day);
#endregion
