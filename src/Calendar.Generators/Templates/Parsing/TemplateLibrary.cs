using System.Collections.Immutable;
using System.Reflection;
using Calendaring.Generators.Diagnostics;
using Calendaring.Shared;

namespace Calendaring.Generators.Templates.Parsing;

/// <summary>
/// The project's templates and the built-in ones, by the names that attributes and includes give
/// them.
/// </summary>
internal sealed class TemplateLibrary
{
    private const string HowToName =
        " Templates end in .sbnhtml or .sbntxt. "
        + "A method's path is relative to the project, and an include to the including file.";

    private static readonly Lazy<Dictionary<string, SourceFile>> BuiltIn = new(ReadBuiltIn);

    private readonly Dictionary<string, SourceFile> byPath = [];

    /// <summary>The project's folder, with a slash at its end.</summary>
    private readonly string root;

    private readonly bool isRootKnown;

    public TemplateLibrary(ImmutableArray<SourceFile> files, string projectFolder)
    {
        foreach (var file in files)
            byPath[TemplatePaths.Normalize(file.Path)] = file;
        root = TemplatePaths.Normalize(projectFolder) + "/";

        // The compiler cuts a property at a '#' or ';', as in a folder called C#. Files are then
        // found by how their paths end.
        isRootKnown = projectFolder is [.., '/' or '\\'];
    }

    /// <summary>The file; null, with a problem, if it is missing or does not parse.</summary>
    /// <param name="name">Its name from the project's folder.</param>
    /// <param name="askedAt">Where to report a missing file.</param>
    /// <param name="problems">Receives the problem.</param>
    public NamedFile? Open(string name, Location? askedAt, ICollection<Problem> problems)
    {
        if (Find(name) is not { } source)
        {
            problems.Add(Missing(name, askedAt));
            return null;
        }

        if (source.Error is { } error)
        {
            problems.Add(error);
            return null;
        }

        return new NamedFile(name, source);
    }

    /// <summary>Whether its name still leads to the same file, unedited.</summary>
    public bool Holds(NamedFile file) => Find(file.Name) == file.Source;

    private static Dictionary<string, SourceFile> ReadBuiltIn()
    {
        var assembly = typeof(TemplateLibrary).Assembly;
        return assembly
            .GetManifestResourceNames()
            .Where(TemplatePaths.IsBuiltIn)
            .ToDictionary(name => name, name => ReadResource(assembly, name));
    }

    private static SourceFile ReadResource(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name));
        return new SourceFile(name, reader.ReadToEnd());
    }

    private SourceFile? Find(string name)
    {
        if (TemplatePaths.IsBuiltIn(name))
            return BuiltIn.Value.TryGetValue(name, out var builtIn) ? builtIn : null;
        if (!isRootKnown)
            return FindByEnding(name);
        return byPath.TryGetValue(TemplatePaths.Include(root, name), out var file) ? file : null;
    }

    /// <summary>
    /// Of the paths that end in the name, the shortest is nearest to the project.
    /// </summary>
    private SourceFile? FindByEnding(string name) =>
        byPath
            .Where(entry => entry.Key.EndsWith("/" + name, StringComparison.Ordinal))
            .OrderBy(entry => entry.Key.Length)
            .Select(entry => entry.Value)
            .FirstOrDefault();

    /// <summary>What to tell someone who asked for a file that is not there.</summary>
    private Problem Missing(string name, Location? askedAt)
    {
        var inProject = byPath
            .Keys.Where(path => path.StartsWith(root, StringComparison.Ordinal))
            .Select(path => path.Substring(root.Length));
        var meant = Names.Nearest(name, inProject.Concat(BuiltIn.Value.Keys));
        var hint = meant is null ? HowToName : Names.Offer(meant);
        var problem = Problem.Of(Rules.NoTemplate, askedAt, name, hint);
        return problem.Correcting(name, meant).With(FixKeys.MissingFile, name);
    }
}
