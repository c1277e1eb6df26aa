using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>What a type's values look like as text.</summary>
internal static class Printing
{
    /// <summary>
    /// Whether its text is the name of the type. Not so for a type that only stands for others,
    /// such as an interface, since those may print well.
    /// </summary>
    public static bool GivesTypeName(ITypeSymbol declared)
    {
        var type = declared.WithoutNullable();
        var isConcrete =
            type.TypeKind
                is TypeKind.Class
                    or TypeKind.Struct
                    or TypeKind.Array
                    or TypeKind.Delegate
            && type is { IsAbstract: false, SpecialType: SpecialType.None };
        return isConcrete && !type.IsRecord && !HasOwnText(type) && !OverridesToString(type);
    }

    /// <summary>Whether it has a ToString, be it only the one that records are given.</summary>
    public static bool OverridesToString(ITypeSymbol type) => ToStringMethods(type).Any();

    /// <summary>Whether its author, or the generator of a typed id, chose its text.</summary>
    public static bool HasOwnText(ITypeSymbol type) =>
        GeneratedWrappers.Includes(type)
        || type.AllInterfaces.Any(face => face.Name == nameof(IFormattable))
        || ToStringMethods(type).Any(method => !IsSynthesized(method));

    /// <summary>The override in <c>ValueType</c> does not count: it prints the name too.</summary>
    private static IEnumerable<ISymbol> ToStringMethods(ITypeSymbol type) =>
        type.Lineage()
            .Where(owner => owner.SpecialType == SpecialType.None)
            .SelectMany(owner => owner.GetMembers(nameof(ToString)))
            .Where(method => method.IsOverride);

    private static bool IsSynthesized(ISymbol method) =>
        method.IsImplicitlyDeclared
        || method
            .GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute");
}
