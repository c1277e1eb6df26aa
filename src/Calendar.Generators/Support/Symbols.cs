namespace Calendaring.Generators.Support;

/// <summary>Questions that can be asked of any symbol.</summary>
internal static class Symbols
{
    /// <summary>The name as a message shows it.</summary>
    public static string Display(this ISymbol symbol) =>
        symbol.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    /// <summary>The full name of the namespace around it; null for the global one.</summary>
    public static string? NamespaceName(this ISymbol symbol) =>
        symbol.ContainingNamespace is { IsGlobalNamespace: false } @namespace
            ? @namespace.ToDisplayString()
            : null;

    public static bool IsSameAs(this ISymbol symbol, ISymbol? other) =>
        SymbolEqualityComparer.Default.Equals(symbol, other);

    /// <summary>Whether code that is generated into this project may use the symbol.</summary>
    public static bool CanSee(this Compilation compilation, ISymbol symbol) =>
        compilation.IsSymbolAccessibleWithin(symbol, compilation.Assembly);

    /// <summary>Whether any use of it is an error that no pragma lifts.</summary>
    public static bool IsRetired(this ISymbol symbol) =>
        symbol.GetAttributes().Any(IsObsoleteAsError);

    private static bool IsObsoleteAsError(AttributeData attribute) =>
        attribute.AttributeClass?.Name == "ObsoleteAttribute"
        && attribute.ConstructorArguments is [_, { Value: true }];
}
