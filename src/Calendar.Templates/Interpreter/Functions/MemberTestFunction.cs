using Calendaring.Templates.Output.Values;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter.Functions;

/// <summary>
/// <c>object.has_key</c> or <c>object.has_value</c>, which also take a record. No member is read
/// but the one that is asked for.
/// </summary>
/// <param name="ofDictionary">The function whose parameters this one has.</param>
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
        var (page, value, key) = (interpreter.Page, arguments[0], arguments[1]);
        if (!ValueKinds.IsRecord(value))
        {
            return needsValue
                ? UntypedValues.HasValue(page, value, key)
                : UntypedValues.HasKey(page, value, key);
        }

        // Only the interpreter knows what a record was declared as.
        var name = page.ToText(key) ?? "";
        var accessor = interpreter.GetMemberAccessor(value);
        if (!accessor.HasMember(interpreter, caller.Span, value, name))
            return false;
        return !needsValue || interpreter.Members.ReadPath(value, name) is not null;
    }
}
