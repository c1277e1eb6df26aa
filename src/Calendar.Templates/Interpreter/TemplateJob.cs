using System.Collections.Immutable;

namespace Calendaring.Templates.Interpreter;

/// <summary>A loaded template, with all that it is rendered with but the view.</summary>
/// <param name="Main">The file that a render starts in.</param>
internal sealed record TemplateJob(TemplateFile Main)
{
    /// <summary>
    /// The caller's values and functions, under each name that templates may use.
    /// </summary>
    public ImmutableDictionary<string, Extra> Extras { get; init; } =
        ImmutableDictionary<string, Extra>.Empty;

    /// <summary>What replaces parts of the built-in views, by the name of the part.</summary>
    public ImmutableDictionary<string, TemplateFile> Parts { get; init; } =
        ImmutableDictionary<string, TemplateFile>.Empty;

    /// <summary>What follows changes to the files; null to read each only once.</summary>
    public Reloader? Reloader { get; init; }

    public TemplateLimits Limits { get; init; } = TemplateLimits.Default;
}
