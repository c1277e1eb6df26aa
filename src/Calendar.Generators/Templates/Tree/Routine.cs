using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Tree;

/// <summary>A template, an included file or a function, as a C# function.</summary>
/// <param name="Name">The name in C#.</param>
/// <param name="File">The template's name, for faults.</param>
/// <param name="Parameters">One for each argument of its call.</param>
/// <param name="Result">Null for void.</param>
/// <param name="Variables">Those that live as long as one call.</param>
/// <param name="Body">The statements.</param>
internal sealed record Routine(
    string Name,
    string File,
    IReadOnlyList<Parameter> Parameters,
    TemplateType? Result,
    IReadOnlyList<Variable> Variables,
    BoundBlock Body
)
{
    /// <summary>Null for the method's own template.</summary>
    public CallSite? CallSite { get; init; }
}
