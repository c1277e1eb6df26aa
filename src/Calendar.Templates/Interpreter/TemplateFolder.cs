using System.Collections.Concurrent;
using System.Text;

namespace Calendaring.Templates.Interpreter;

/// <summary>Reads included templates, from the built-in ones and from under one folder.</summary>
internal sealed class TemplateFolder(string? root)
{
    public static readonly TemplateFolder None = new(null);

    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    private readonly string workingDirectory = root is null ? "" : Environment.CurrentDirectory;
    private readonly ConcurrentDictionary<string, TemplateFile> files = [];

    public TemplateFile OpenMain(string name) => Open(name, new(name, 1, 1), mustStayInside: false);

    public TemplateFile OpenInclude(string name, TemplatePosition from) =>
        Open(name, from, mustStayInside: true);

    /// <summary>The path with every link in it followed.</summary>
    private static string RealPath(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var here = Path.Join(RealPath(parent), Path.GetFileName(path));
        return new FileInfo(here).LinkTarget is null
            ? here
            : RealPath(
                Path.TrimEndingDirectorySeparator(
                    File.ResolveLinkTarget(here, returnFinalTarget: true)!.FullName
                )
            );
    }

    private TemplateFile Open(string name, TemplatePosition from, bool mustStayInside)
    {
        if (TemplatePaths.IsBuiltIn(name) && this != None)
            return None.Open(name, from, mustStayInside);
        return files.TryGetValue(name, out var file)
            ? file
            : files[name] = TemplateFile.Parse(Read(name, from, mustStayInside), name, this);
    }

    private string Read(string name, TemplatePosition from, bool mustStayInside)
    {
        if (TemplatePaths.IsBuiltIn(name))
            return BuiltInFiles.Read(name)
                ?? throw new CalendarTemplateException(
                    from,
                    $"There is no built-in template '{name}'.{Names.DidYouMean(name, BuiltInFiles.Names)}"
                );
        if (root is null)
            throw new CalendarTemplateException(
                from,
                $"A template parsed from text has no folder to include '{name}' from. Use CalendarTemplate.Load."
            );
        try
        {
            var path = RealPath(Path.GetFullPath(name, workingDirectory));
            var inside = RealPath(
                Path.TrimEndingDirectorySeparator(Path.GetFullPath(root, workingDirectory))
            );
            if (
                mustStayInside
                && !path.StartsWith(
                    Path.EndsInDirectorySeparator(inside)
                        ? inside
                        : inside + Path.DirectorySeparatorChar,
                    StringComparison.Ordinal
                )
            )
                throw new CalendarTemplateException(
                    from,
                    $"'{name}' is outside the template's root folder. Move it, or give CalendarTemplate.Load a wider root."
                );
            return new FileInfo(path).Length > 4L * TemplatePaths.MaxLength
                ? throw new CalendarTemplateException(new(name, 1, 1), TemplatePaths.TooLong)
                : File.ReadAllText(path, StrictUtf8);
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CalendarTemplateException(
                from,
                fault switch
                {
                    FileNotFoundException or DirectoryNotFoundException =>
                        $"There is no template file '{name}'.",
                    DecoderFallbackException => $"'{name}' is not UTF-8. Save it as UTF-8.",
                    _ => $"Cannot read '{name}': {fault.Message}",
                },
                fault
            );
        }
    }
}
