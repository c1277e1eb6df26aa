using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Model;

/// <summary>What the bases of a record must know of it.</summary>
/// <param name="Type">The record.</param>
/// <param name="Ancestors">
/// Its bases and interfaces in C#, as it names them and as declared.
/// </param>
/// <param name="TimeMembers">The roles and names of the members that say when it occurs.</param>
internal sealed record Descent(
    EventType Type,
    EquatableArray<string> Ancestors,
    EquatableArray<(Role Role, string Name)> TimeMembers
);
