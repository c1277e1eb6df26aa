using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter.Functions;

/// <summary><c>object.to_json</c>, which is first told what the extras are declared as.</summary>
internal sealed class JsonFunction(IScriptCustomFunction write) : ScriptFunctionBase
{
    public override int RequiredParameterCount => write.RequiredParameterCount;

    public override int ParameterCount => write.ParameterCount;

    public override ScriptParameterInfo GetParameterInfo(int index) =>
        write.GetParameterInfo(index);

    protected override object? Invoke(
        TemplateInterpreter interpreter,
        ScriptNode caller,
        ScriptArray arguments
    )
    {
        foreach (var extra in interpreter.Extras)
            interpreter.Page.JsonMembers.Extras.Add(extra.Value, extra.Type);
        return write.Invoke(interpreter, caller, arguments, blockStatement: null);
    }
}
