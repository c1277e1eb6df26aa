using System.Collections.Concurrent;
using System.Text;
using Calendaring.Shared;
using Calendaring.Templates.BuiltIn;

namespace Calendaring.Templates.Interpreter;

/// <summary>
/// Reads and keeps templates, from the built-in ones and from under one folder.
/// </summary>
/// <param name="root">The folder; null for none.</param>
internal sealed class TemplateFolder(RootFolder? root)
{
    /// <summary>Has only the built-in templates, which it keeps for the whole program.</summary>
    public static readonly TemplateFolder None = new(root: null);

    /// <summary>
    /// No character takes more than four bytes, so a longer file need not be read.
    /// </summary>
    private const long MaxFileBytes = 4L * TemplatePaths.MaxLength;

    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    private readonly ConcurrentDictionary<string, TemplateFile> files = [];

    /// <summary>What each of the files held when it was read.</summary>
    private readonly ConcurrentDictionary<string, string> texts = [];

    /// <summary>Opens the file that the program named, which may be outside the root.</summary>
    public TemplateFile OpenMain(string name) =>
        Open(name, TemplatePosition.StartOf(name), mustBeInside: false);

    /// <summary>Opens a file that a template named.</summary>
    /// <param name="name">The file.</param>
    /// <param name="from">The include, where a fault is reported.</param>
    public TemplateFile OpenInclude(string name, TemplatePosition from) =>
        Open(name, from, mustBeInside: true);

    /// <summary>
    /// Whether a file that was read is now different or gone. It compares the text, since two quick
    /// saves can have the same time.
    /// </summary>
    public bool HasChanged() =>
        root is not null && texts.Any(read => Differs(read.Key, read.Value));

    /// <summary>The same folder, with nothing read yet.</summary>
    public TemplateFolder Afresh() => new(root);

    private static string ReadBuiltIn(string name, TemplatePosition from)
    {
        if (BuiltInFiles.Read(name) is { } text)
            return text;

        var hint = Names.DidYouMean(name, BuiltInFiles.Names);
        var cause = $"There is no built-in template '{name}'.{hint}";
        throw new CalendarTemplateException(from, cause);
    }

    private static bool IsReadFailure(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentException;

    private static string Explain(Exception failure, string name) =>
        failure switch
        {
            FileNotFoundException or DirectoryNotFoundException =>
                $"There is no template file '{name}'.",
            DecoderFallbackException => $"'{name}' is not UTF-8. Save it as UTF-8.",
            _ => $"Cannot read '{name}': {failure.Message}",
        };

    private static CalendarTemplateException NoFolder(string name, TemplatePosition from) =>
        new(
            from,
            $"A template parsed from text has no folder to include '{name}' from. "
                + "Use CalendarTemplate.Load."
        );

    private static CalendarTemplateException OutsideRoot(string name, TemplatePosition from) =>
        new(
            from,
            $"'{name}' is outside the template's root folder. "
                + "Move it, or give CalendarTemplate.Load a wider root."
        );

    private static CalendarTemplateException TooLong(string name) =>
        new(TemplatePosition.StartOf(name), TemplatePaths.TooLong);

    private TemplateFile Open(string name, TemplatePosition from, bool mustBeInside)
    {
        var isBuiltIn = TemplatePaths.IsBuiltIn(name);
        if (isBuiltIn && this != None)
            return None.Open(name, from, mustBeInside);
        if (files.TryGetValue(name, out var file))
            return file;

        var text = isBuiltIn ? ReadBuiltIn(name, from) : ReadFile(name, from, mustBeInside);
        file = TemplateFile.Parse(text, name, this);
        texts[name] = text;
        files[name] = file;
        return file;
    }

    private bool Differs(string name, string text)
    {
        try
        {
            return ReadFile(name, TemplatePosition.StartOf(name), mustBeInside: false) != text;
        }
        catch (CalendarTemplateException)
        {
            // The render reports it, if it still needs the file.
            return true;
        }
    }

    private string ReadFile(string name, TemplatePosition from, bool mustBeInside)
    {
        if (root is null)
            throw NoFolder(name, from);

        try
        {
            var path = root.Locate(name);
            if (!root.Contains(path) && mustBeInside)
                throw OutsideRoot(name, from);
            if (new FileInfo(path).Length > MaxFileBytes)
                throw TooLong(name);
            return File.ReadAllText(path, StrictUtf8);
        }
        catch (Exception failure) when (IsReadFailure(failure))
        {
            throw new CalendarTemplateException(from, Explain(failure, name), failure);
        }
    }
}
