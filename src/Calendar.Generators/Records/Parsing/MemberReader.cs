using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Records.Model.Forms;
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
        foreach (var claim in claims.Where(claim => claim.Role != Role.Field))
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

    /// <summary>A form unwraps the value of any role that it writes itself.</summary>
    public RoleMember ReadAsField(RoleClaim claim)
    {
        if (claim.Role.IsWrittenByEdit())
            return Read(claim);

        var unwrapped = Read(claim with { Role = Role.Field });
        return unwrapped with { Role = claim.Role };
    }

    private RoleMember Read(RoleClaim claim)
    {
        var (wrappers, value, kind) = claim.Unwrap(compilation);
        var isChoice = claim.Definition.Value is RoleValue.Category or RoleValue.Input;
        var hasCases = isChoice && kind == ValueKind.Enum;

        var target = Read(claim.Member!);
        var isList = claim.Definition.Value == RoleValue.DateList;
        var canBeMade = isList
            ? CanBeCollected(claim.MemberType.WithoutNullable())
            : wrappers.TrueForAll(wrapper => wrapper.Creation is not null);

        return new RoleMember
        {
            Role = claim.Role,
            Path = claim.Path.Select(Read).ToEquatableArray(),
            Target = canBeMade ? target : target with { Setter = Setter.None },
            Wrappers = wrappers.ToEquatableArray(),
            Kind = kind,
            IsComputed = claim.Path.Append(claim.Member!).Any(IsComputed),
            Cases = hasCases
                ? EnumReader.Cases(value.WithoutNullable()).ToEquatableArray()
                : default,
        };
    }

    private Member Read(ISymbol member)
    {
        var declared = member.ValueType();
        var type = declared.WithoutNullable();
        var writer = WriterOf(member);
        return new Member
        {
            Name = member.Name,
            Type = type.Code(),
            IsNullable = declared.IsNullableValue(),
            MayBeNull = declared.NullableAnnotation != NullableAnnotation.NotAnnotated,
            IsValueType = type.IsValueType,
            IsReferenceType = type.IsReferenceType,
            HasWith = type.HasWith(),
            Setter = SetterOf(writer),
            Init = writer is IMethodSymbol { IsInitOnly: true } init ? ReadInit(init) : null,
        };
    }

    private Setter SetterOf(ISymbol? writer)
    {
        if (writer is null || !compilation.CanSee(writer))
            return Setter.None;

        return writer is IMethodSymbol { IsInitOnly: true } ? Setter.Init : Setter.Set;
    }

    private static InitAccessor ReadInit(IMethodSymbol init)
    {
        var declared = init.OriginalDefinition;
        var nesting = init.ContainingType.Nesting();
        var parameters = nesting
            .SelectMany(part => part.OriginalDefinition.TypeParameters)
            .ToList();
        var arguments = nesting.SelectMany(part => part.TypeArguments).Select(TypeSpelling.Code);
        return new InitAccessor(
            Owner: declared.ContainingType.Code(),
            ValueType: declared.Parameters[0].Type.Code(),
            parameters.Angled(),
            parameters.Constraints(),
            TypeArguments: TypeSpelling.Angled(arguments.ToList())
        );
    }

    /// <summary>A property's setter, or a field itself; null if it is read-only.</summary>
    public static ISymbol? WriterOf(ISymbol member) =>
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

    public static bool HasBackingField(IPropertySymbol property) =>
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
