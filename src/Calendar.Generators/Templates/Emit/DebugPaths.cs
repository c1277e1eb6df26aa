using Calendaring.Generators.Templates.Tree;
using Calendaring.Shared;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>Names templates in <c>#line</c> directives.</summary>
/// <remarks>
/// The compiler applies <c>PathMap</c> to a directive's path, but the generated text is hashed into
/// the symbols, and they into the assembly. So a path that is mapped is written relative to the
/// generated file. The compiler resolves and maps it, and a debugger sees the same either way.
/// </remarks>
/// <param name="resolver">The compiler's own, which knows the map.</param>
/// <param name="wayToProject">
/// The relative path from the folder for generated files to the project's; null if unknown.
/// </param>
internal sealed class DebugPaths(SourceReferenceResolver? resolver, string? wayToProject)
{
    /// <summary>
    /// A generator's files are in a folder for its type, in one for its assembly.
    /// </summary>
    private const string OutOfOwnFolders = "../../";

    /// <summary>Null if a directive cannot name the position's file.</summary>
    public string? Of(BoundPosition position)
    {
        // A built-in template has no file to open.
        if (TemplatePaths.IsBuiltIn(position.Path))
            return null;

        var path = MustBeRelative(position)
            ? OutOfOwnFolders + wayToProject!.Replace('\\', '/') + position.Name
            : position.Path;

        // A directive cannot escape a quote.
        return path.Contains('"') ? null : path;
    }

    private bool MustBeRelative(BoundPosition position)
    {
        // No relative path leads to another drive.
        if (wayToProject is null || Path.IsPathRooted(wayToProject))
            return false;

        var mapped = resolver?.NormalizePath(position.Path, baseFilePath: null);
        return mapped is not null && mapped != position.Path && !Path.IsPathRooted(position.Name);
    }
}
