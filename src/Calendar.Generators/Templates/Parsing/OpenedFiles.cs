using Calendaring.Generators.Diagnostics;

namespace Calendaring.Generators.Templates.Parsing;

/// <summary>Opens the files of one method, and remembers which they were.</summary>
internal sealed class OpenedFiles(TemplateLibrary library)
{
    private readonly HashSet<NamedFile> files = [];

    public IEnumerable<NamedFile> All => files;

    /// <inheritdoc cref="TemplateLibrary.Open"/>
    public NamedFile? Open(string name, Location? askedAt, ICollection<Problem> problems)
    {
        var file = library.Open(name, askedAt, problems);
        if (file is not null)
            files.Add(file);
        return file;
    }
}
