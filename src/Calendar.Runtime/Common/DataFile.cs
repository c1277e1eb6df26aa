namespace Calendaring.Common;

/// <summary>Reads the text files that are embedded in this assembly.</summary>
internal static class DataFile
{
    private static readonly string[] Names = typeof(DataFile).Assembly.GetManifestResourceNames();

    public static bool Exists(string name) => Array.IndexOf(Names, name) >= 0;

    /// <summary>The lines that are neither empty nor comments, which start with "#".</summary>
    public static IEnumerable<string> Lines(string name)
    {
        using var stream = typeof(DataFile).Assembly.GetManifestResourceStream(name)!;
        using var reader = new StreamReader(stream);
        while (reader.ReadLine() is { } line)
        {
            if (line is not ("" or ['#', ..]))
                yield return line;
        }
    }
}
