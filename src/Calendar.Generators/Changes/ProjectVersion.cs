using System.Runtime.CompilerServices;

namespace Calendaring.Generators.Changes;

/// <summary>
/// What a compilation was made from. It can be kept from one edit to the next, as it holds none of
/// the compilation's symbols.
/// </summary>
internal sealed class ProjectVersion
{
    private static readonly ConditionalWeakTable<Compilation, ProjectVersion> Known = new();

    private readonly ConditionalWeakTable<ProjectVersion, ProjectChange> changes = new();
    private readonly string? assemblyName;
    private readonly CompilationOptions options;
    private readonly List<MetadataReference> references;
    private readonly List<SyntaxTree> files;

    private ProjectVersion(Compilation compilation)
    {
        assemblyName = compilation.AssemblyName;
        options = compilation.Options;
        references = [.. compilation.References];
        files = [.. compilation.SyntaxTrees];
    }

    public static ProjectVersion Of(Compilation compilation) =>
        Known.GetValue(compilation, static compilation => new ProjectVersion(compilation));

    /// <summary>What the edits since an earlier version could have changed.</summary>
    public ProjectChange Since(ProjectVersion earlier) => changes.GetValue(earlier, CompareWith);

    private ProjectChange CompareWith(ProjectVersion earlier)
    {
        var hasSameSettings =
            assemblyName == earlier.assemblyName
            && options.Equals(earlier.options)
            && references.SequenceEqual(earlier.references);
        return hasSameSettings
            ? ProjectChange.Between(earlier.files, files)
            : ProjectChange.Everything;
    }
}
