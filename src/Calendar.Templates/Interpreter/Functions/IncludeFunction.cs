using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter.Functions;

/// <summary>The <c>include</c> function: a template's name, then any arguments for it.</summary>
internal sealed class IncludeFunction : ScriptFunctionBase
{
    public override int RequiredParameterCount => 1;

    public override int ParameterCount => 1;

    public override ScriptVarParamKind VarParamKind => ScriptVarParamKind.Direct;

    public override ScriptParameterInfo GetParameterInfo(int index) =>
        new(typeof(object), "template_name");

    protected override object? Invoke(
        TemplateInterpreter interpreter,
        ScriptNode caller,
        ScriptArray arguments
    ) => interpreter.Files.Include(caller, arguments);
}
