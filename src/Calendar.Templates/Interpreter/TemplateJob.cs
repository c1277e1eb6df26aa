using System.Collections.Immutable;

namespace Calendaring.Templates.Interpreter;

/// <summary>A loaded template, with all that it is rendered with but the view.</summary>
/// <param name="Main">The file that a render starts in.</param>
internal sealed record TemplateJob(TemplateFile Main)
{
    /// <summary>
    /// The caller's values and functions, under each name that templates may use.
    /// </summary>
    public ImmutableDictionary<string, object?> Extras { get; init; } =
        ImmutableDictionary<string, object?>.Empty;

    /// <summary>What replaces the inside of each built-in event; null to replace nothing.</summary>
    public TemplateFile? EventMarkup { get; init; }

    public TemplateLimits Limits { get; init; } = TemplateLimits.Default;
}
