using Calendaring.Generators.Support;

namespace Calendaring.CodeFixes.Roles;

/// <summary>Finds the roles that a type's members have already.</summary>
internal static class GivenRoles
{
    /// <summary>The library's attributes, and the names of the members that they are on.</summary>
    public static IEnumerable<(string Attribute, string Member)> In(ITypeSymbol type) =>
        from owner in type.Lineage().Concat(type.AllInterfaces)
        from member in owner.GetMembers()
        from holder in AttributeHolders(member)
        from attribute in holder.GetAttributes()
        where attribute.AttributeClass.IsIn("Calendaring")
        select (attribute.AttributeClass!.Name, holder.Name);

    /// <summary>The name of the member with the role; null if there is none.</summary>
    public static string? Find(string role, ITypeSymbol type, AttributeData marker) =>
        marker.Named(role) as string
        ?? In(type).FirstOrDefault(given => given.Attribute == $"Event{role}Attribute").Member;

    private static IEnumerable<ISymbol> AttributeHolders(ISymbol member) =>
        member switch
        {
            IMethodSymbol method => method.Parameters,
            IFieldSymbol or IPropertySymbol => [member],
            _ => [],
        };
}
