using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>Reads the claims that are written in one place: on a type, or in its marker.</summary>
internal static class ClaimReader
{
    /// <summary>
    /// The attributes on a type's own members and constructor parameters, in the order of the
    /// source.
    /// </summary>
    public static IEnumerable<RoleClaim> DeclaredIn(ITypeSymbol type) =>
        type.GetMembers()
            .SelectMany(AttributeHolders)
            .SelectMany(holder => ClaimsOn(holder, type))
            .OrderBy(claim => claim.Location?.SourceSpan.Start ?? 0);

    /// <summary>The marker's arguments that name members, such as <c>Start = "From"</c>.</summary>
    public static IEnumerable<RoleClaim> NamedIn(AttributeData marker, ITypeSymbol type) =>
        marker.NamedArguments.SelectMany(argument =>
            ClaimsIn(argument.Key, argument.Value, marker, type)
        );

    private static IEnumerable<ISymbol> AttributeHolders(ISymbol member) =>
        member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } method => method.Parameters,
            IFieldSymbol or IPropertySymbol => [member],
            _ => [],
        };

    private static IEnumerable<RoleClaim> ClaimsOn(ISymbol holder, ITypeSymbol type)
    {
        foreach (var attribute in holder.GetAttributes())
        {
            if (RoleOf(attribute) is not { } role)
                continue;

            var member = MemberBehind(holder, type);
            yield return new RoleClaim(role, holder.Name, member, attribute.Location(), attribute);

            if (role == Role.Slot && attribute.Named("Label") is string label)
                yield return Named(Role.SlotLabel, label, attribute, "Label", index: 0, type);
        }
    }

    private static Role? RoleOf(AttributeData attribute) =>
        attribute.AttributeClass is { } type && type.IsIn("Calendaring")
            ? RoleTable.OfAttribute(type.Name)
            : null;

    /// <summary>A parameter or a backing field stands for the property that it fills.</summary>
    private static ISymbol? MemberBehind(ISymbol holder, ITypeSymbol type) =>
        holder switch
        {
            IParameterSymbol parameter => MemberNamedLike(parameter, type),
            IFieldSymbol { AssociatedSymbol: { } property } => property,
            _ => holder,
        };

    /// <summary>The property or field that a parameter fills; null if there is none.</summary>
    public static ISymbol? MemberNamedLike(IParameterSymbol parameter, ITypeSymbol type)
    {
        if (type.FindValueMember(parameter.Name) is { } exact)
            return exact;

        return type.ValueMembers()
            .FirstOrDefault(member =>
                member.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase)
            );
    }

    private static IEnumerable<RoleClaim> ClaimsIn(
        string argumentName,
        TypedConstant value,
        AttributeData marker,
        ITypeSymbol type
    )
    {
        if (value.IsNull)
            yield break;

        var isList = value.Kind == TypedConstantKind.Array;
        if (RoleTable.OfArgument(argumentName) is not { } role)
            yield break;

        var names = isList ? value.Values.ToArray() : [value];
        for (var index = 0; index < names.Length; index++)
        {
            var name = names[index].Value as string ?? "";
            yield return Named(role, name, marker, argumentName, index, type);
        }
    }

    /// <summary>
    /// A <c>nameof</c> that starts at a member means its whole path. One that starts elsewhere
    /// means its last part, as long as the record has a member of that name.
    /// </summary>
    private static RoleClaim Named(
        Role role,
        string name,
        AttributeData attribute,
        string argumentName,
        int index,
        ITypeSymbol type
    )
    {
        var location = attribute.ArgumentLocation(argumentName);
        var claim = new RoleClaim(role, name, Member: null, location, Attribute: null)
        {
            NamedBy = attribute,
        };

        var parts = NameofPaths.PartsIn(attribute, argumentName, index);
        if (NameofPaths.PathIn(parts, type) is not { } path)
            return claim;

        var meansPath =
            NameofPaths.StartsAtMember(parts, type) || type.FindValueMember(name) is null;
        return meansPath
            ? claim with
            {
                Name = path,
                LastPartOfNameof = name,
            }
            : claim with
            {
                IgnoredPath = path,
            };
    }
}
