using Calendaring.Generators.Templates.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.State;

/// <summary>A function of the template's own. A definition is equal only to itself.</summary>
internal sealed class FunctionDefinition(ScriptFunction syntax, NamedFile file, int loopDepth)
{
    public ScriptFunction Syntax => syntax;

    public NamedFile File => file;

    /// <summary>How many loops were open around the definition.</summary>
    public int LoopDepth => loopDepth;
}
