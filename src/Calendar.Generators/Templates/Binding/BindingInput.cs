using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>A method whose template is to be bound, and the project around it.</summary>
internal sealed record BindingInput(
    TemplateMethod Method,
    OpenedFiles Files,
    TypeSystem Types,
    CancellationToken Cancellation
);
