namespace Calendaring.Shared;

/// <summary>How the compiler and the interpreter name template files.</summary>
internal static class TemplatePaths
{
    /// <summary>What the names of the library's own templates start with.</summary>
    public const string BuiltInPrefix = "builtin:";

    /// <summary>The most characters that one template may have.</summary>
    public const int MaxLength = 1_000_000;

    /// <summary>The message for a template that is longer than that.</summary>
    public static readonly string TooLong = FormattableString.Invariant(
        $"The template is longer than the limit of {MaxLength:N0} characters."
    );

    public static bool IsBuiltIn(string path) =>
        path.StartsWith(BuiltInPrefix, StringComparison.Ordinal);

    /// <summary>
    /// Whether this is the part of a built-in view that users can replace with their own markup for
    /// an event.
    /// </summary>
    public static bool IsBuiltInEvent(string path) =>
        IsBuiltIn(path) && path.EndsWith("event.sbnhtml", StringComparison.Ordinal);

    /// <summary>Whether the template prints its values without escaping them.</summary>
    public static bool IsPlainText(string path) =>
        path.EndsWith(".sbntxt", StringComparison.OrdinalIgnoreCase);

    /// <summary>The path of a file that another includes.</summary>
    public static string Include(string including, string relative)
    {
        if (IsBuiltIn(relative) || Path.IsPathRooted(relative))
            return Normalize(relative);
        if (IsBuiltIn(including))
            return BuiltInPrefix + relative;

        var folder = including.Substring(0, including.LastIndexOf('/') + 1);
        return Normalize(folder + relative);
    }

    /// <summary>Forward slashes, and no "." or ".." that can be resolved.</summary>
    public static string Normalize(string path)
    {
        var parts = new List<string>();
        foreach (var part in path.Split('/', '\\'))
        {
            // The slashes at the start are the root. Any other empty part is a doubled slash.
            var isDoubledSlash = part.Length == 0 && parts.Exists(earlier => earlier.Length > 0);
            if (part == "." || isDoubledSlash)
                continue;

            var endsInFolder = parts is [.., not (".." or "")];
            if (part == ".." && endsInFolder)
                parts.RemoveAt(parts.Count - 1);
            else
                parts.Add(part);
        }
        return string.Join("/", parts);
    }
}
