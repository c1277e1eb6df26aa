using Calendaring.Shared.Parsing;
using Calendaring.Templates.Interpreter.Functions;
using Calendaring.Templates.Interpreter.Members;
using Scriban;
using Scriban.Parsing;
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

    private static CalendarTemplateException FaultAt(SourceSpan span, string cause) =>
        new(TemplateFile.PositionOf(span), cause);

    /// <summary>Keeps its own stack, since a template may nest deeper than a thread can.</summary>
    private static bool Assigns(TemplateFile file, string name)
    {
        var pending = new Stack<ScriptNode>([file.Page]);
        while (pending.TryPop(out var node))
        {
            if (AssignedBy(node) is ScriptVariable variable && variable.Name == name)
                return true;
            foreach (var child in node.Children.OfType<ScriptNode>())
                pending.Push(child);
        }
        return false;
    }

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
            interpreter.Visible.Declare(value, extra.Type);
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
