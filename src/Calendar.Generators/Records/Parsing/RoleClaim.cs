using Calendaring.Generators.Records.Model;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>One attribute, or one argument of [CalendarEvent], giving a role to a member.</summary>
/// <param name="Role">The role.</param>
/// <param name="Name">The member's name as written.</param>
/// <param name="Member">The property or field; null if there is none of that name.</param>
/// <param name="Location">Where it is written; null in another assembly.</param>
/// <param name="Attribute">The member's attribute; null for a name given from outside.</param>
internal sealed record RoleClaim(
    Role Role,
    string Name,
    ISymbol? Member,
    Location? Location,
    AttributeData? Attribute
);
