using System.Collections.Concurrent;
using Calendaring.Shared;

namespace Calendaring.Generators.Templates.Types;

/// <summary>
/// The functions that every template has. They are the public methods of the runtime's classes:
/// <c>array.insert_at</c> is <c>ArrayFunctions.InsertAt</c>.
/// </summary>
internal sealed class FunctionLibrary(Compilation compilation)
{
    /// <summary>By group, the class whose functions replace those of the same name.</summary>
    private static readonly Dictionary<string, string> Replacements = new()
    {
        ["math"] = "RoundingFunctions",
        ["string"] = "MarkupFunctions",
    };

    private readonly ConcurrentDictionary<string, Dictionary<string, IMethodSymbol>> byGroup = [];

    public static IReadOnlyList<string> Groups { get; } =
    ["string", "math", "html", "array", "object"];

    /// <summary>The functions that are called with no group.</summary>
    public IReadOnlyDictionary<string, IMethodSymbol> TopLevel => In("calendar");

    /// <summary>The group's functions, by their names in templates.</summary>
    public IReadOnlyDictionary<string, IMethodSymbol> In(string group) =>
        byGroup.GetOrAdd(group, Read);

    public IEnumerable<string> FullNamesIn(string group) =>
        In(group).Keys.Select(name => $"{group}.{name}");

    private Dictionary<string, IMethodSymbol> Read(string group)
    {
        var className = $"{char.ToUpperInvariant(group[0])}{group.Substring(1)}Functions";
        var functions = ReadClass(className);
        if (!Replacements.TryGetValue(group, out var replacements))
            return functions;

        foreach (var replacement in ReadClass(replacements))
            functions[replacement.Key] = replacement.Value;
        return functions;
    }

    private Dictionary<string, IMethodSymbol> ReadClass(string className)
    {
        var owner = compilation.GetTypeByMetadataName(
            $"{TemplateType.ServicesNamespace}.{className}"
        );
        if (owner is null)
            return [];

        return owner
            .GetMembers()
            .OfType<IMethodSymbol>()
            .Where(method => method.MethodKind == MethodKind.Ordinary)
            .Where(method => method.DeclaredAccessibility == Accessibility.Public)
            .ToDictionary(method => Names.ToSnakeCase(method.Name));
    }
}
