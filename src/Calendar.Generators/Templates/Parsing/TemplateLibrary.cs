using System.Collections.Immutable;

namespace Calendaring.Generators.Templates.Parsing;

/// <summary>
/// The project's templates and the built-in ones, by the names that attributes and includes give
/// them.
/// </summary>
internal sealed class TemplateLibrary
{
    private static readonly Lazy<Dictionary<string, SourceFile>> BuiltIn = new(ReadBuiltIn);

    private readonly Dictionary<string, SourceFile> byPath = [];
    private readonly string root;
    private readonly bool isRootKnown;

    public TemplateLibrary(ImmutableArray<SourceFile> files, string projectFolder)
    {
        foreach (var file in files)
            byPath[TemplatePaths.Normalize(file.Path)] = file;
        root = TemplatePaths.Normalize(projectFolder);

        // The compiler cuts a property at a '#' or ';', as in a folder called C#. Files are then
        // found by how their paths end.
        isRootKnown = projectFolder is [.., '/' or '\\'];
    }

    public SourceFile? Find(string name)
    {
        if (TemplatePaths.IsBuiltIn(name))
            return BuiltIn.Value.TryGetValue(name, out var ours) ? ours : null;
        if (!isRootKnown)
            return byPath
                .Where(file => file.Key.EndsWith("/" + name, StringComparison.Ordinal))
                .OrderBy(file => file.Key.Length)
                .FirstOrDefault()
                .Value;
        return byPath.TryGetValue(TemplatePaths.Include(root + "/", name), out var found)
            ? found
            : null;
    }

    /// <summary>What to tell someone who asked for a file that is not there.</summary>
    public string Hint(string name)
    {
        var known = byPath
            .Keys.Where(path => path.StartsWith(root + "/", StringComparison.Ordinal))
            .Select(path => path.Substring(root.Length + 1));
        return Names.DidYouMean(name, known.Concat(BuiltIn.Value.Keys)) is { Length: > 0 } guess
            ? guess
            : " Templates end in .sbnhtml or .sbntxt. A method's path is relative to the project, and an include to the including file.";
    }

    private static Dictionary<string, SourceFile> ReadBuiltIn()
    {
        var assembly = typeof(TemplateLibrary).Assembly;
        return assembly
            .GetManifestResourceNames()
            .Where(TemplatePaths.IsBuiltIn)
            .ToDictionary(
                name => name,
                name =>
                {
                    using var reader = new StreamReader(assembly.GetManifestResourceStream(name));
                    return new SourceFile(name, reader.ReadToEnd());
                }
            );
    }
}
