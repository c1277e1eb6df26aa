using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>Finds which members are given which roles, in any of the three ways.</summary>
internal static class RoleFinder
{
    private static readonly Dictionary<string, Role> ByAttribute = Enum.GetValues(typeof(Role))
        .Cast<Role>()
        .ToDictionary(role => $"Event{role}Attribute");

    /// <summary>
    /// Inherited claims come first, so that a second one is blamed where it can be changed.
    /// </summary>
    public static List<RoleClaim> Find(INamedTypeSymbol type, AttributeData marker)
    {
        var named = NamedIn(marker, type).ToList();
        bool IsReplaced(RoleClaim claim) =>
            claim.Role != Role.Subtitle && named.Exists(other => other.Role == claim.Role);

        var inherited = type.Lineage()
            .Skip(1)
            .Reverse()
            .SelectMany(DeclaredIn)
            .Where(claim => !IsReplaced(claim));
        List<RoleClaim> claims = [.. inherited, .. DeclaredIn(type), .. named];

        // An interface's roles are defaults for the classes that implement it.
        if (type.TypeKind != TypeKind.Interface)
            claims.InsertRange(
                0,
                [
                    .. type
                        .AllInterfaces.SelectMany(DeclaredIn)
                        .Where(claim =>
                            claim.Role == Role.Subtitle
                            || !claims.Exists(own => own.Role == claim.Role)
                        ),
                ]
            );

        // What "item.Name" reaches is the nearest member of that name, which may override or hide
        // the annotated one.
        return
        [
            .. claims
                .Select(claim =>
                    claim.Member is null
                        ? claim
                        : claim with
                        {
                            Member = Member(type, claim.Member.Name) ?? claim.Member,
                        }
                )
                .GroupBy(claim => (claim.Role, claim.Member?.Name ?? claim.Name))
                .Select(same =>
                    same.LastOrDefault(claim => claim.Attribute is not null) ?? same.Last()
                ),
        ];
    }

    /// <summary>
    /// The attributes on a type's own members and constructor parameters, in the order of the
    /// source.
    /// </summary>
    public static IEnumerable<RoleClaim> DeclaredIn(ITypeSymbol type)
    {
        var claims = new List<RoleClaim>();
        foreach (var member in type.GetMembers())
        {
            if (member is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor)
            {
                foreach (var parameter in constructor.Parameters)
                    Add(parameter, () =>
                        Member(type, parameter.Name)
                        ?? Members(type)
                            .FirstOrDefault(other =>
                                other.Name.Equals(
                                    parameter.Name,
                                    StringComparison.OrdinalIgnoreCase
                                )
                            )
                    );
            }
            else if (member is IFieldSymbol or IPropertySymbol)
                Add(member, () => (member as IFieldSymbol)?.AssociatedSymbol ?? member);
        }
        return claims.OrderBy(claim => claim.Location?.SourceSpan.Start ?? 0);

        void Add(ISymbol holder, Func<ISymbol?> member)
        {
            foreach (var attribute in holder.GetAttributes())
            {
                if (
                    attribute.AttributeClass is { } kind
                    && ByAttribute.TryGetValue(kind.Name, out var role)
                    && kind.IsIn("Calendaring")
                )
                    claims.Add(new(role, holder.Name, member(), attribute.Location(), attribute));
            }
        }
    }

    public static ValueKind KindOf(Role role, ISymbol member) =>
        role is Role.ExcludedDates or Role.AddedDates
            ? member.ValueType().WithoutNullable().ElementType() is { } item
                ? ValueKinds.Of(item)
                : ValueKind.Other
            : ValueKinds.Of(member.ValueType());

    public static IEnumerable<ISymbol> Members(ITypeSymbol type) =>
        type.Lineage().SelectMany(owner => owner.GetMembers()).Where(Symbols.IsValueMember);

    public static Location? ArgumentLocation(AttributeData attribute, string name) =>
        (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)
            ?.ArgumentList?.Arguments.FirstOrDefault(argument =>
                argument.NameEquals?.Name.Identifier.ValueText == name
            )
            ?.GetLocation()
        ?? attribute.Location();

    private static ISymbol? Member(ITypeSymbol type, string name)
    {
        foreach (var owner in type.Lineage())
        {
            if (owner.GetMembers(name).FirstOrDefault(Symbols.IsValueMember) is { } member)
                return member;
        }
        return null;
    }

    private static IEnumerable<RoleClaim> NamedIn(AttributeData marker, ITypeSymbol type)
    {
        foreach (var argument in marker.NamedArguments.Where(argument => !argument.Value.IsNull))
        {
            var isList = argument.Value.Kind == TypedConstantKind.Array;
            if (
                !ByAttribute.TryGetValue(
                    $"Event{(isList ? nameof(Role.Subtitle) : argument.Key)}Attribute",
                    out var role
                )
            )
                continue;
            foreach (var value in isList ? argument.Value.Values.ToArray() : [argument.Value])
            {
                var name = value.Value as string ?? "";
                yield return new(
                    role,
                    name,
                    Member(type, name),
                    ArgumentLocation(marker, argument.Key),
                    null
                );
            }
        }
    }
}
