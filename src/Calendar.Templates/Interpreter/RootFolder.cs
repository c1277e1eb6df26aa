namespace Calendaring.Templates.Interpreter;

/// <summary>
/// The folder that includes cannot leave. Paths are compared with every link followed, so that a
/// link is no way out.
/// </summary>
/// <param name="path">The folder.</param>
/// <param name="start">
/// Where relative paths start. Includes are read later, when the process may be elsewhere.
/// </param>
internal sealed class RootFolder(string path, string start)
{
    /// <summary>Where a file really is, whether inside the folder or not.</summary>
    public string Locate(string name) => FollowLinks(Path.GetFullPath(name, start));

    /// <summary>Whether a path from <see cref="Locate"/> is inside the folder.</summary>
    public bool Contains(string realPath)
    {
        var fullPath = Path.GetFullPath(path, start);
        var prefix = FollowLinks(Path.TrimEndingDirectorySeparator(fullPath));

        // Without the separator, "site" would contain "site-two".
        if (!Path.EndsInDirectorySeparator(prefix))
            prefix += Path.DirectorySeparatorChar;
        return realPath.StartsWith(prefix, StringComparison.Ordinal);
    }

    private static string FollowLinks(string fullPath)
    {
        if (Path.GetDirectoryName(fullPath) is not { } parent)
            return fullPath;

        var inRealParent = Path.Join(FollowLinks(parent), Path.GetFileName(fullPath));
        if (new FileInfo(inRealParent).LinkTarget is null)
            return inRealParent;

        // The target's own folders may be links too.
        var target = File.ResolveLinkTarget(inRealParent, returnFinalTarget: true)!;
        return FollowLinks(Path.TrimEndingDirectorySeparator(target.FullName));
    }
}
