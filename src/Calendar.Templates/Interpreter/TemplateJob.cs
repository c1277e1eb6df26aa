using System.Collections.Immutable;

namespace Calendaring.Templates.Interpreter;

/// <summary>A loaded template, with all that it is rendered with but the view.</summary>
internal sealed record TemplateJob(TemplateFile Main)
{
    public ImmutableDictionary<string, object?> Extras { get; init; } =
        ImmutableDictionary<string, object?>.Empty;

    public TemplateFile? EventMarkup { get; init; }

    public TemplateLimits Limits { get; init; } = TemplateLimits.Default;
}
