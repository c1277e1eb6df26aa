namespace Calendaring.Templates.BuiltIn;

/// <summary>The text of our templates and stylesheet, which the assembly carries.</summary>
internal static class BuiltInFiles
{
    public static IEnumerable<string> Names =>
        typeof(BuiltInFiles).Assembly.GetManifestResourceNames();

    public static string? Read(string name)
    {
        using var stream = typeof(BuiltInFiles).Assembly.GetManifestResourceStream(name);
        if (stream is null)
            return null;
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}
