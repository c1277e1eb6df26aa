using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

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
)
{
    public RoleDefinition Definition => Role.Definition();

    /// <summary>The member's own name, which may differ in case from its parameter's.</summary>
    public string MemberName => Member?.Name ?? Name;

    /// <summary>The member's type. Only for a claim that has a member.</summary>
    public ITypeSymbol MemberType => Member!.ValueType();

    /// <summary>
    /// The kind of <see cref="MemberType"/>; for a list of dates, that of its items.
    /// </summary>
    public ValueKind Kind
    {
        get
        {
            if (Definition.Value != RoleValue.DateList)
                return ValueKinds.Of(MemberType);

            var itemType = MemberType.WithoutNullable().ElementType();
            return itemType is null ? ValueKind.Other : ValueKinds.Of(itemType);
        }
    }
}
