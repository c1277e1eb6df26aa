using Calendaring.Generators.Records.Model;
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
    /// <param name="type">The record.</param>
    /// <param name="marker">Its marker.</param>
    /// <param name="baseMarkers">
    /// Those of its bases, nearest first. Their names are defaults.
    /// </param>
    public static List<RoleClaim> Find(
        INamedTypeSymbol type,
        AttributeData marker,
        IEnumerable<AttributeData>? baseMarkers = null
    )
    {
        var named = ClaimReader.NamedIn(marker, type).ToList();
        List<RoleClaim> own = [.. ClaimReader.DeclaredIn(type), .. named];
        var inherited = FromBases(type).Where(claim => !IsReplaced(claim, by: named)).ToList();
        List<RoleClaim> claims = [.. inherited, .. own];

        foreach (var baseMarker in baseMarkers ?? [])
            claims.InsertRange(0, Defaults(ClaimReader.NamedIn(baseMarker, type)));

        // An interface's roles are defaults for the classes that implement it.
        return Defaults(FromInterfaces(type))
            .Concat(claims)
            .Select(claim => WithNearestMember(claim, type))
            .GroupBy(claim => (claim.Role, claim.MemberName))
            .Select(ChooseAmongRepeats)
            .ToList();

        List<RoleClaim> Defaults(IEnumerable<RoleClaim> offered) =>
            [.. offered.Where(claim => !IsReplaced(claim, by: claims))];
    }

    /// <summary>The claim, with any path in its <c>nameof</c> cut to the last part.</summary>
    public static RoleClaim WithoutNameofPath(RoleClaim claim, INamedTypeSymbol type) =>
        claim.LastPartOfNameof is { } name
            ? WithNearestMember(claim with { Name = name, IgnoredPath = claim.Name }, type)
            : claim;

    /// <summary>The farthest base comes first.</summary>
    private static IEnumerable<RoleClaim> FromBases(INamedTypeSymbol type) =>
        type.Lineage().Skip(1).Reverse().SelectMany(ClaimReader.DeclaredIn);

    /// <summary>Those that an interface extends count as its bases instead.</summary>
    private static IEnumerable<RoleClaim> FromInterfaces(INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Interface
            ? []
            : type.AllInterfaces.SelectMany(ClaimReader.DeclaredIn);

    private static bool IsReplaced(RoleClaim claim, List<RoleClaim> by) =>
        !claim.Definition.AllowsMany
        && by.Exists(other => other.Role == claim.Role || IsLabelOfOldSlot(claim, other));

    private static bool IsLabelOfOldSlot(RoleClaim claim, RoleClaim newer) =>
        claim.Role == Role.SlotLabel && newer.Role == Role.Slot;

    /// <summary>
    /// What <c>item.Name</c> reaches is the nearest member of that name, which may override or hide
    /// the annotated one.
    /// </summary>
    private static RoleClaim WithNearestMember(RoleClaim claim, INamedTypeSymbol type)
    {
        if (claim.NamedBy is not null)
        {
            var path = MemberPath.Follow(type, claim.Name);
            return claim with { Member = path.Target, Path = path.Steps };
        }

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
