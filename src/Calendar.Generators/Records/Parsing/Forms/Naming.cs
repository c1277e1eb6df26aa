using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>Whether generated code can use what the user's code uses.</summary>
internal static class Naming
{
    /// <summary>Whether the type can be spelled from <c>global::</c>, in another file.</summary>
    public static bool CanName(this Compilation compilation, ITypeSymbol type)
    {
        // The arguments of List<> are not types that are missing.
        var named = type is INamedTypeSymbol { IsUnboundGenericType: true }
            ? type.OriginalDefinition
            : type;
        return named.Parts().All(part => CanNamePart(compilation, part));
    }

    /// <summary>Whether a call of it draws a warning in a trimmed or native program.</summary>
    public static bool WarnsOfTrimming(this IMethodSymbol constructor) =>
        constructor
            .GetAttributes()
            .Concat(constructor.ContainingType.GetAttributes())
            .Any(attribute =>
                attribute.AttributeClass?.Name
                    is "RequiresUnreferencedCodeAttribute"
                        or "RequiresDynamicCodeAttribute"
            );

    private static bool CanNamePart(Compilation compilation, ITypeSymbol part) =>
        part switch
        {
            IErrorTypeSymbol or INamedTypeSymbol { IsFileLocal: true } => false,
            INamedTypeSymbol => compilation.CanSee(part) && !NeedsAlias(compilation, part),
            _ => part is ITypeParameterSymbol or IDynamicTypeSymbol,
        };

    private static bool NeedsAlias(Compilation compilation, ITypeSymbol type) =>
        compilation.GetMetadataReference(type.ContainingAssembly)?.Properties.Aliases
            is { IsEmpty: false } aliases
        && !aliases.Contains("global");
}
