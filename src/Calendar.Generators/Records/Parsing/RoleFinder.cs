using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>
/// Finds which members are given which roles: by the type, its bases, its interfaces or its marker.
/// </summary>
internal static class RoleFinder
{
    /// <summary>
    /// Inherited claims come first, so that a second one is blamed where it can be changed.
    /// </summary>
    public static List<RoleClaim> Find(INamedTypeSymbol type, AttributeData marker)
    {
        var named = ClaimReader.NamedIn(marker, type).ToList();
        var inherited = FromBases(type).Where(claim => !IsReplaced(claim, by: named));
        List<RoleClaim> claims = [.. inherited, .. ClaimReader.DeclaredIn(type), .. named];

        // An interface's roles are defaults for the classes that implement it.
        var defaults = FromInterfaces(type).Where(claim => !IsReplaced(claim, by: claims));

        return defaults
            .Concat(claims)
            .Select(claim => WithNearestMember(claim, type))
            .GroupBy(claim => (claim.Role, claim.MemberName))
            .Select(ChooseAmongRepeats)
            .ToList();
    }

    /// <summary>The farthest base comes first.</summary>
    private static IEnumerable<RoleClaim> FromBases(INamedTypeSymbol type) =>
        type.Lineage().Skip(1).Reverse().SelectMany(ClaimReader.DeclaredIn);

    /// <summary>Those that an interface extends count as its bases instead.</summary>
    private static IEnumerable<RoleClaim> FromInterfaces(INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Interface
            ? []
            : type.AllInterfaces.SelectMany(ClaimReader.DeclaredIn);

    private static bool IsReplaced(RoleClaim claim, List<RoleClaim> by) =>
        !claim.Definition.AllowsMany && by.Exists(other => other.Role == claim.Role);

    /// <summary>
    /// What <c>item.Name</c> reaches is the nearest member of that name, which may override or hide
    /// the annotated one.
    /// </summary>
    private static RoleClaim WithNearestMember(RoleClaim claim, INamedTypeSymbol type)
    {
        if (claim.Member is null)
            return claim;

        var nearest = type.FindValueMember(claim.Member.Name) ?? claim.Member;
        return claim with { Member = nearest };
    }

    /// <summary>
    /// Giving one member the same role again is no mistake. The nearest attribute serves, since it
    /// may carry options.
    /// </summary>
    private static RoleClaim ChooseAmongRepeats(IEnumerable<RoleClaim> repeats) =>
        repeats.LastOrDefault(claim => claim.Attribute is not null) ?? repeats.Last();
}
