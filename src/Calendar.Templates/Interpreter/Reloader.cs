using System.Collections.Concurrent;

namespace Calendaring.Templates.Interpreter;

/// <summary>Keeps the newest version of a template and of its parts.</summary>
internal sealed class Reloader
{
    /// <summary>The newest version of each file, by the version that was first loaded.</summary>
    private readonly ConcurrentDictionary<TemplateFile, TemplateFile> newest = [];

    /// <summary>The job with its files as they are now.</summary>
    /// <exception cref="CalendarTemplateException">A file is missing or malformed.</exception>
    public TemplateJob Refresh(TemplateJob job)
    {
        var parts = job.Parts;
        foreach (var (part, file) in job.Parts)
            parts = parts.SetItem(part, Refresh(file));
        return job with { Main = Refresh(job.Main), Parts = parts };
    }

    /// <summary>A fresh folder reads the includes again too, each when it is needed.</summary>
    private TemplateFile Refresh(TemplateFile first)
    {
        var known = newest.GetValueOrDefault(first, first);
        if (!known.Folder.HasChanged())
            return known;

        var reloaded = known.Folder.Afresh().OpenMain(known.Name);
        newest[first] = reloaded;
        return reloaded;
    }
}
