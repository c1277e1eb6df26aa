namespace Calendaring.Generators.Support;

/// <summary>Questions that can be asked of any symbol.</summary>
internal static class Symbols
{
    private const uint FnvOffsetBasis = 2166136261;
    private const uint FnvPrime = 16777619;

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

    /// <summary>
    /// A file name for generated code. File names ignore case, so a hash of the exact name keeps
    /// them apart.
    /// </summary>
    public static string HintName(string qualifiedName, string identity)
    {
        var safeName = string.Concat(qualifiedName.Select(ForFileName));
        return $"{safeName}.{StableHash(identity):x8}.g.cs";
    }

    private static bool IsObsoleteAsError(AttributeData attribute) =>
        attribute.AttributeClass?.Name == "ObsoleteAttribute"
        && attribute.ConstructorArguments is [_, { Value: true }];

    private static char ForFileName(char letter) =>
        char.IsLetterOrDigit(letter) || letter == '.' ? letter : '_';

    /// <summary>FNV-1a, since a string's own hash differs from one process to the next.</summary>
    private static uint StableHash(string text)
    {
        var hash = FnvOffsetBasis;
        foreach (var letter in text)
            hash = (hash ^ letter) * FnvPrime;
        return hash;
    }
}
