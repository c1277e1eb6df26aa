namespace Calendaring.Generators.Support;

/// <summary>The types that a type is made of, and whether the project has them all.</summary>
internal static class TypeParts
{
    /// <summary>Each type that is written to name this one, itself included.</summary>
    public static IEnumerable<ITypeSymbol> Parts(this ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => array.ElementType.Parts(),
            INamedTypeSymbol named => named
                .Nesting()
                .SelectMany(level => level.TypeArguments.SelectMany(Parts).Prepend(level)),
            _ => [type],
        };

    /// <summary>An assembly that naming the type needs and the project lacks; or null.</summary>
    public static string? MissingAssemblyInName(this ITypeSymbol type) =>
        type.Parts().FirstOrDefault(IsInMissingAssembly)?.ContainingAssembly.Name;

    /// <summary>The same for looking up its members, which needs what it inherits from.</summary>
    public static string? MissingAssembly(this ITypeSymbol type) =>
        type.Lineage().Select(MissingAssemblyInName).FirstOrDefault(name => name is not null);

    /// <summary>
    /// A type that another generator adds is unknown too, but has no such assembly.
    /// </summary>
    private static bool IsInMissingAssembly(ITypeSymbol type) =>
        type is IErrorTypeSymbol { ContainingAssembly.Locations.IsEmpty: true };
}
