using System.Text.RegularExpressions;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Parsing;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>
/// Shortens <c>global::</c> names, and collects the usings that they then need. A name stays in
/// full if anything else by that name is in sight of the method.
/// </summary>
internal sealed class Imports
{
    private const string Global = "global::";

    private static readonly Regex FullName = new(Global + @"[^\s<>,()\[\]?*]+");

    private readonly Compilation compilation;
    private readonly HashSet<string> takenNames;

    /// <summary>
    /// The types and namespaces whose members the method sees by their short names.
    /// </summary>
    private readonly List<INamespaceOrTypeSymbol> inSight = [];

    private readonly HashSet<string> enclosingNamespaces = [];
    private readonly HashSet<string> imported = [];
    private readonly Dictionary<string, INamespaceSymbol> homeByShortName = [];
    private readonly Dictionary<string, string> spellings = [];

    /// <param name="method">The method whose code is being written.</param>
    /// <param name="model">The model of the file that declares it.</param>
    /// <param name="takenNames">Names that mean something which the model does not show.</param>
    public Imports(TemplateMethod method, SemanticModel model, IEnumerable<string> takenNames)
    {
        compilation = model.Compilation;
        this.takenNames = [.. takenNames];

        foreach (var type in method.Symbol.ContainingType.Nesting())
        {
            inSight.AddRange(type.Lineage());
            this.takenNames.UnionWith(type.TypeParameters.Select(parameter => parameter.Name));
        }

        var around = method.Symbol.ContainingNamespace;
        for (; around is not null; around = around.ContainingNamespace)
        {
            inSight.Add(compilation.GetCompilationNamespace(around) ?? around);
            enclosingNamespaces.Add(around.ToDisplayString());
        }

        // Only global usings reach the generated file, but the model does not tell them apart.
        foreach (var scope in model.GetImportScopes(method.Position))
        {
            inSight.AddRange(scope.Imports.Select(import => import.NamespaceOrType));
            this.takenNames.UnionWith(scope.Aliases.Select(alias => alias.Name));
        }
    }

    /// <summary>The namespaces to import for what has been shortened so far, in order.</summary>
    public IEnumerable<string> Namespaces =>
        imported
            .OrderBy(name => name.Split('.')[0] != "System")
            .ThenBy(name => name, StringComparer.Ordinal);

    /// <param name="code">A type or a static member. It must hold no string literal.</param>
    public string Shorten(string code) => FullName.Replace(code, match => SpellingOf(match.Value));

    private static bool AreSame(INamespaceSymbol first, INamespaceSymbol second) =>
        first.ToDisplayString() == second.ToDisplayString();

    private string SpellingOf(string fullName)
    {
        if (!spellings.TryGetValue(fullName, out var spelling))
        {
            spelling = ChooseSpelling(fullName);
            spellings.Add(fullName, spelling);
        }
        return spelling;
    }

    private string ChooseSpelling(string fullName)
    {
        var parts = new Queue<string>(fullName.Substring(Global.Length).Split('.'));
        var home = compilation.GlobalNamespace;
        while (parts.Count > 1 && FindNamespace(home, parts.Peek()) is { } inner)
        {
            home = inner;
            parts.Dequeue();
        }

        var typeName = parts.Peek();
        if (!IsFree(typeName, home) || !TryImport(home))
            return fullName;

        homeByShortName[typeName] = home;
        return string.Join(".", parts);
    }

    private static INamespaceSymbol? FindNamespace(INamespaceSymbol outer, string name) =>
        outer.GetMembers(name.TrimStart('@')).OfType<INamespaceSymbol>().FirstOrDefault();

    private bool IsFree(string typeName, INamespaceSymbol home)
    {
        // A name in lower case may be a keyword where it is used, as 'var' is.
        if (!char.IsUpper(typeName[0]) || takenNames.Contains(typeName))
            return false;
        return Declares(home, typeName) && !inSight.Exists(place => Clashes(place, typeName, home));
    }

    /// <summary>Fails if a name that is short already would then have two meanings.</summary>
    private bool TryImport(INamespaceSymbol home)
    {
        var name = home.ToDisplayString();
        if (enclosingNamespaces.Contains(name) || imported.Contains(name))
            return true;
        if (homeByShortName.Any(earlier => Clashes(home, earlier.Key, earlier.Value)))
            return false;

        imported.Add(name);
        inSight.Add(home);
        return true;
    }

    private bool Clashes(INamespaceOrTypeSymbol place, string typeName, INamespaceSymbol home) =>
        Declares(place, typeName) && !(place is INamespaceSymbol other && AreSame(other, home));

    /// <summary>Another assembly's internal types are out of sight.</summary>
    private bool Declares(INamespaceOrTypeSymbol place, string name) =>
        place
            .GetMembers(name)
            .Any(member =>
                place.IsType || compilation.IsSymbolAccessibleWithin(member, compilation.Assembly)
            );
}
