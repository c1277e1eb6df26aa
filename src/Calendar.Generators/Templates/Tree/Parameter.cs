using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Tree;

/// <summary>A parameter of a <see cref="Routine"/>.</summary>
/// <param name="Name">The name in C#.</param>
/// <param name="Type">The type of the argument.</param>
/// <param name="VariableName">The template's variable that starts out as it, if any.</param>
internal sealed record Parameter(string Name, TemplateType Type, string? VariableName)
{
    public BoundName Value => new(Name, Type);
}
