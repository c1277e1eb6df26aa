using Calendaring.Shared.Parsing;
using Calendaring.Templates.Interpreter.Functions;
using Calendaring.Templates.Interpreter.Members;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter.Evaluation;

/// <summary>
/// Gives meaning to a name that is none of the template's own variables. It is an extra, a member
/// of the view or a function, in that order; or else a mistake.
/// </summary>
internal sealed class NameResolver(
    TemplateInterpreter interpreter,
    TemplateJob job,
    CalendarView view,
    ValueAccessor accessor
)
{
    /// <summary>Never returns false: our own error says more than Scriban's would.</summary>
    public bool Resolve(
        TemplateContext context,
        SourceSpan span,
        ScriptVariable variable,
        out object? value
    )
    {
        var name = variable.Name;
        if (IsReadFromArguments(variable))
        {
            // The main template is given none.
            value = new ScriptArray();
            return true;
        }

        if (StandsInForArgument(variable))
            throw interpreter.Page.Fault(TemplateHints.NoArgument(variable.BaseName));
        if (variable.Scope == ScriptVariableScope.Local)
            throw FaultAt(span, $"'{name}' has no value here.");

        var isKnown =
            TryGetExtra(name, out value)
            || accessor.TryGetValue(context, span, view, name, out value)
            || FunctionLibrary.TopLevel.TryGetValue(name, out value);
        if (!isKnown)
            throw UnknownName(name, span);
        return true;
    }

    /// <summary>Whether it is the <c>$</c> of <c>$0</c>, <c>$[0]</c> or <c>$.name</c>.</summary>
    private static bool IsReadFromArguments(ScriptVariable variable) =>
        variable is { Name: "$", Parent: ScriptIndexerExpression or ScriptMemberExpression };

    /// <summary>
    /// Whether it is the <c>$name</c> that <c>$.name</c> falls back on, which is in no tree.
    /// </summary>
    private static bool StandsInForArgument(ScriptVariable variable) =>
        variable is { Scope: ScriptVariableScope.Local, Parent: null };

    private static CalendarTemplateException FaultAt(SourceSpan span, string cause) =>
        new(TemplateFile.PositionOf(span), cause);

    private static bool Assigns(TemplateFile file, string name) =>
        ScriptSyntax
            .NodesIn(file.Page)
            .Any(node => AssignedBy(node) is ScriptVariable variable && variable.Name == name);

    private static ScriptExpression? AssignedBy(ScriptNode node) =>
        node switch
        {
            ScriptAssignExpression assignment => assignment.Target,
            ScriptCaptureStatement capture => capture.Target,
            _ => null,
        };

    private bool TryGetExtra(string name, out object? value)
    {
        value = null;
        if (!job.Extras.TryGetValue(name, out var extra))
            return false;

        // A function declares its result when it is called.
        value = extra.Value;
        if (value is not HostFunction)
            value = interpreter.Visible.Declare(value, extra.Type);
        return true;
    }

    private CalendarTemplateException UnknownName(string name, SourceSpan span)
    {
        if (interpreter.Files.Started.Any(file => Assigns(file, name)))
            return interpreter.Page.Fault($"'{name}' has no value yet.");
        if (LeftOutFunctions.Explain(name) is { } leftOut)
            return FaultAt(span, leftOut);

        IEnumerable<string> known =
        [
            .. job.Extras.Keys,
            .. accessor.GetMembers(interpreter, span, view),
            .. FunctionLibrary.TopLevel.Keys,
            .. interpreter.CurrentGlobal!.GetMembers(),
        ];
        var hint = TemplateHints.ForName(name, known, FunctionLibrary.GroupedNames);
        var cause = $"'{name}' is not a member of the view, a variable or a function.";
        return FaultAt(span, cause + hint);
    }
}
