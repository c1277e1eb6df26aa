using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter.Functions;

/// <summary>
/// A function of ours, as Scriban calls it. It is synchronous and takes no block.
/// </summary>
internal abstract class ScriptFunctionBase : IScriptCustomFunction
{
    public abstract int RequiredParameterCount { get; }

    public abstract int ParameterCount { get; }

    public virtual ScriptVarParamKind VarParamKind => ScriptVarParamKind.None;

    public Type ReturnType => typeof(object);

    public abstract ScriptParameterInfo GetParameterInfo(int index);

    public object? Invoke(
        TemplateContext context,
        ScriptNode? callerContext,
        ScriptArray arguments,
        ScriptBlockStatement? blockStatement
    ) => Invoke((TemplateInterpreter)context, callerContext!, arguments);

    public ValueTask<object?> InvokeAsync(
        TemplateContext context,
        ScriptNode? callerContext,
        ScriptArray arguments,
        ScriptBlockStatement? blockStatement
    ) => new(Invoke(context, callerContext, arguments, blockStatement));

    protected abstract object? Invoke(
        TemplateInterpreter interpreter,
        ScriptNode caller,
        ScriptArray arguments
    );
}
