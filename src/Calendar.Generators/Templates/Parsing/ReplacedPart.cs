using Calendaring.Generators.Support;
using Calendaring.Shared;

namespace Calendaring.Generators.Templates.Parsing;

/// <summary>A part of the built-in views that a method replaces.</summary>
/// <param name="Name">The part, as it was written.</param>
/// <param name="Path">The file that takes its place, from the project's folder.</param>
/// <param name="Location">The attribute that asks for it.</param>
internal sealed record ReplacedPart(string Name, string Path, Location? Location)
{
    /// <summary>The template attribute's <c>Event</c>, and then each [CompiledPart].</summary>
    public static IEnumerable<ReplacedPart> Of(IMethodSymbol method, AttributeData template)
    {
        if (template.Named("Event") is string eventPath)
            yield return From(template, TemplateParts.Event, eventPath);

        foreach (var attribute in method.GetAttributes())
        {
            var isPart = attribute.AttributeClass.IsOurs("CompiledPartAttribute");
            if (isPart && attribute.ConstructorArguments is [var name, var path])
                yield return From(attribute, name.Value as string, path.Value as string);
        }
    }

    private static ReplacedPart From(AttributeData attribute, string? name, string? path) =>
        new(name ?? "", TemplatePaths.Normalize(path ?? ""), attribute.Location());
}
