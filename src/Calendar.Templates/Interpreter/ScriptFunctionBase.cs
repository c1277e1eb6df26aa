using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter;

/// <summary>A function of ours, as Scriban calls it.</summary>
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
    ) => interpreter.Include(caller, arguments);
}
