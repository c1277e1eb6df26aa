using System.Collections;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter.Functions;

/// <summary>
/// <c>object.has_key</c> or <c>object.has_value</c>, which also take a record. No member is read
/// but the one that is asked for.
/// </summary>
/// <param name="ofDictionary">The function for any value that is no record.</param>
/// <param name="needsValue">Whether a member that is null counts as missing.</param>
internal sealed class MemberTestFunction(IScriptCustomFunction ofDictionary, bool needsValue)
    : ScriptFunctionBase
{
    public override int RequiredParameterCount => ofDictionary.RequiredParameterCount;

    public override int ParameterCount => ofDictionary.ParameterCount;

    public override ScriptParameterInfo GetParameterInfo(int index) =>
        ofDictionary.GetParameterInfo(index);

    protected override object? Invoke(
        TemplateInterpreter interpreter,
        ScriptNode caller,
        ScriptArray arguments
    )
    {
        if (arguments[0] is not { } record || !IsRecord(record))
            return ofDictionary.Invoke(interpreter, caller, arguments, blockStatement: null);

        var name = interpreter.Page.ToText(arguments[1]) ?? "";
        var accessor = interpreter.GetMemberAccessor(record);
        if (!accessor.HasMember(interpreter, caller.Span, record, name))
            return false;
        return !needsValue || interpreter.Members.ReadPath(record, name) is not null;
    }

    private static bool IsRecord(object value) =>
        value is not (IEnumerable or Markup or Enum or bool) && !Number.TryUnbox(value, out _);
}
