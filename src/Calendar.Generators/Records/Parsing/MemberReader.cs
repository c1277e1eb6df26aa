using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>Turns sound claims into the model's members, which hold no symbols.</summary>
internal sealed class MemberReader(Compilation compilation)
{
    /// <summary>The framework's collections that a collection expression can make.</summary>
    private static readonly HashSet<string> KnownCollections =
    [
        "List",
        "IList",
        "ICollection",
        "IEnumerable",
        "IReadOnlyList",
        "IReadOnlyCollection",
        "HashSet",
        "SortedSet",
        "Collection",
        "ObservableCollection",
        "ImmutableArray",
        "ImmutableList",
        "ImmutableHashSet",
        "ImmutableSortedSet",
        "IImmutableList",
    ];

    public IEnumerable<RoleMember> Read(List<RoleClaim> claims)
    {
        var namedSubtitles = 0;
        foreach (var claim in claims)
        {
            var member = Read(claim);
            if (claim.Role != Role.Subtitle)
            {
                yield return member;
            }
            else if (claim.Attribute is { } attribute)
            {
                var level = attribute.Named("Level") as int? ?? 1;
                yield return member with
                {
                    Label = attribute.TextArgument(),
                    Level = level,
                };
            }
            else
            {
                // Subtitles that the marker names take a line each.
                namedSubtitles++;
                yield return member with
                {
                    Level = namedSubtitles,
                };
            }
        }
    }

    private RoleMember Read(RoleClaim claim)
    {
        var member = claim.Member!;
        var type = claim.MemberType.WithoutNullable();
        var writer = WriterOf(member);
        var hasCases = claim.Definition.Value == RoleValue.Category && claim.Kind == ValueKind.Enum;

        return new RoleMember
        {
            Role = claim.Role,
            Name = member.Name,
            Kind = claim.Kind,
            Type = type.Code(),
            IsNullable = claim.MemberType.IsNullableValue(),
            MayBeNull = claim.MemberType.NullableAnnotation != NullableAnnotation.NotAnnotated,
            IsComputed = IsComputed(member),
            Setter = SetterOf(claim, writer),
            SetterOwner = writer?.ContainingType is { IsGenericType: false } owner
                ? owner.Code()
                : null,
            Cases = hasCases ? EnumReader.Cases(type).ToEquatableArray() : default,
        };
    }

    private Setter SetterOf(RoleClaim claim, ISymbol? writer)
    {
        if (writer is null || !compilation.CanSee(writer))
            return Setter.None;

        var isList = claim.Definition.Value == RoleValue.DateList;
        if (isList && !CanBeCollected(claim.MemberType.WithoutNullable()))
            return Setter.None;

        return writer is IMethodSymbol { IsInitOnly: true } ? Setter.Init : Setter.Set;
    }

    /// <summary>A property's setter, or a field itself; null if it is read-only.</summary>
    private static ISymbol? WriterOf(ISymbol member) =>
        member switch
        {
            IPropertySymbol property => property.Setter(),
            IFieldSymbol { IsReadOnly: false } => member,
            _ => null,
        };

    private static bool IsComputed(ISymbol member)
    {
        if (member.GetAttributes().Any(IsNotMapped))
            return true;

        return member is IPropertySymbol { IsAbstract: false } property
            && property.Setter() is null
            && !HasBackingField(property);
    }

    private static bool IsNotMapped(AttributeData attribute) =>
        attribute.AttributeClass?.Name == "NotMappedAttribute";

    private static bool HasBackingField(IPropertySymbol property) =>
        property
            .ContainingType.GetMembers()
            .OfType<IFieldSymbol>()
            .Any(field => property.IsSameAs(field.AssociatedSymbol));

    /// <summary>Whether a collection expression can make one.</summary>
    private static bool CanBeCollected(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol)
            return true;

        var @namespace = type.NamespaceName() ?? "";
        return @namespace.StartsWith("System.", StringComparison.Ordinal)
            && KnownCollections.Contains(type.Name);
    }
}
