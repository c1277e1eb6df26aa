using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>
/// Finds which members are given which roles: by the type, its bases, its interfaces or its marker.
/// </summary>
internal static class RoleFinder
{
    /// <summary>The claims of the type's own marker, and of all attributes on members.</summary>
    public static List<RoleClaim> Find(INamedTypeSymbol type, AttributeData marker) =>
        Find(type, marker, markerOfBase: _ => null);

    /// <summary>The same, and the names that the markers of its bases give.</summary>
    public static List<RoleClaim> FindWithBaseMarkers(
        INamedTypeSymbol type,
        AttributeData marker,
        Compilation compilation
    ) => Find(type, marker, ancestor => EventMarkers.Of(ancestor, compilation));

    /// <summary>The claim, with any path in its <c>nameof</c> cut to the last part.</summary>
    public static RoleClaim WithoutNameofPath(RoleClaim claim, INamedTypeSymbol type) =>
        claim.LastPartOfNameof is { } name
            ? WithNearestMember(claim with { Name = name, IgnoredPath = claim.Name }, type)
            : claim;

    /// <summary>
    /// Inherited claims come first, so that a second one is blamed where it can be changed.
    /// </summary>
    private static List<RoleClaim> Find(
        INamedTypeSymbol type,
        AttributeData marker,
        Func<ITypeSymbol, AttributeData?> markerOfBase
    )
    {
        List<RoleClaim> claims = [];
        foreach (var owner in type.Lineage().Reverse())
        {
            var declared = ClaimReader.DeclaredIn(owner).ToList();
            var named = NamedBy(owner).ToList();

            // A name replaces any inherited claim, and an attribute replaces an inherited name.
            claims.RemoveAll(claim => IsReplaced(claim, by: named));
            claims.RemoveAll(claim => claim.NamedBy is not null && IsReplaced(claim, by: declared));
            claims.AddRange([.. declared, .. named]);
        }

        // An interface's roles are defaults for the classes that implement it.
        var defaults = type
            .AllInterfaces.Where(_ => type.TypeKind != TypeKind.Interface)
            .SelectMany(face => ClaimReader.DeclaredIn(face).Concat(NamedBy(face)))
            .Where(claim => !IsReplaced(claim, by: claims));

        return defaults
            .Concat(claims)
            .Select(claim => WithNearestMember(claim, type))
            .GroupBy(claim => (claim.Role, claim.MemberName))
            .Select(ChooseAmongRepeats)
            .ToList();

        IEnumerable<RoleClaim> NamedBy(ITypeSymbol owner)
        {
            var ownersMarker = owner.IsSameAs(type) ? marker : markerOfBase(owner);
            return ownersMarker is null ? [] : ClaimReader.NamedIn(ownersMarker, type);
        }
    }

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
