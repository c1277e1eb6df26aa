using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>What a blank record holds where its declaration demands a value.</summary>
internal static class NeutralValues
{
    private const string Generic = "global::System.Collections.Generic";

    /// <summary>Empty text or an empty collection; null for other types, and nullable ones.</summary>
    public static Recipe? Empty(ITypeSymbol type)
    {
        if (type.NullableAnnotation == NullableAnnotation.Annotated)
            return null;
        if (type.SpecialType == SpecialType.System_String)
            return new Recipe.Verbatim("\"\"");
        if (type is IArrayTypeSymbol { IsSZArray: true, ElementType: var item })
            return new Recipe.AroundType("global::System.Array.Empty<", item.Code(), ">()");

        return type is INamedTypeSymbol { Arity: > 0 } generic ? EmptyCollection(generic) : null;
    }

    /// <summary>
    /// Whether a required member may be left at its default. A class of the user's may, since it
    /// is taken for a navigation property, which a database fills.
    /// </summary>
    public static bool MayBeDefault(ITypeSymbol type)
    {
        if (type.IsValueType || type.NullableAnnotation != NullableAnnotation.NotAnnotated)
            return true;

        var isOfLibrary = type.NamespaceName()?.Split('.')[0] is "System" or "NodaTime";
        return type.TypeKind == TypeKind.Class && !isOfLibrary;
    }

    private static Recipe? EmptyCollection(INamedTypeSymbol type)
    {
        var @namespace = type.NamespaceName() ?? "";
        if (!@namespace.StartsWith("System.Collections", StringComparison.Ordinal))
            return null;

        var arguments = TypeSpelling.Angled([.. type.TypeArguments.Select(TypeSpelling.Code)]);
        if (@namespace == "System.Collections.Immutable")
            return EmptyImmutable(type, arguments);
        if (type.InstanceConstructors.Any(IsPublicAndPlain) && !type.IsAbstract)
            return new Recipe.New(type.WithoutNullable().Code());

        var implementation = type.Name switch
        {
            "IEnumerable" or "ICollection" or "IList" => "List",
            "IReadOnlyCollection" or "IReadOnlyList" => "List",
            "ISet" or "IReadOnlySet" => "HashSet",
            "IDictionary" or "IReadOnlyDictionary" => "Dictionary",
            _ => null,
        };
        return implementation is null
            ? null
            : new Recipe.New($"{Generic}.{implementation}{arguments}");
    }

    private static Recipe.AroundType EmptyImmutable(INamedTypeSymbol type, string arguments)
    {
        var name = type.Name switch
        {
            "IImmutableSet" => "ImmutableHashSet",
            _ when type.TypeKind == TypeKind.Interface => type.Name.Substring("I".Length),
            _ => type.Name,
        };
        return new("", $"global::System.Collections.Immutable.{name}{arguments}", ".Empty");
    }

    private static bool IsPublicAndPlain(IMethodSymbol constructor) =>
        constructor is { DeclaredAccessibility: Accessibility.Public, Parameters.IsEmpty: true };
}
