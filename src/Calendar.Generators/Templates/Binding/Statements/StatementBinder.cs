using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Statements;

/// <summary>
/// Adds a statement to the cursor's block, or hands it to the binder for its kind.
/// </summary>
internal sealed class StatementBinder(Binder binder, Cursor cursor, Scope scope, Reporter report)
{
    /// <param name="statement">Null for a part that the template leaves out.</param>
    /// <param name="caseValue">Directly inside a <c>case</c>, what each <c>when</c> tests.</param>
    public void Bind(ScriptStatement? statement, BoundExpression? caseValue = null)
    {
        switch (statement)
        {
            case null or ScriptEscapeStatement or ScriptEndStatement or ScriptNopStatement:
                break;
            case ScriptBlockStatement block:
                foreach (var inner in block.Statements)
                    Bind(inner, caseValue);
                break;
            case ScriptElseStatement otherwise:
                Bind(otherwise.Body);
                break;
            case ScriptRawStatement text:
                binder.Output.BindText(text);
                break;
            case ScriptFunction function:
                binder.Functions.Define(function);
                break;
            default:
                cursor.Mark(statement);
                binder.Nested(statement, () => BindCode(statement, caseValue));
                break;
        }
    }

    /// <summary>Binds a statement that runs, and so has a position for faults.</summary>
    private void BindCode(ScriptStatement statement, BoundExpression? caseValue)
    {
        switch (statement)
        {
            case ScriptExpressionStatement { Expression: ScriptAssignExpression assignment }:
                binder.Assignments.Bind(assignment);
                break;
            case ScriptExpressionStatement { Expression: { } expression }:
                BindExpression(expression, statement.CanOutput);
                break;
            case ScriptIfStatement test:
                BindBranches(binder.Bind(test.Condition).AsCondition(), test.Then, test.Else);
                break;
            case ScriptCaseStatement choice:
                BindCase(choice);
                break;
            case ScriptWhenStatement branch when caseValue is not null:
                BindWhen(branch, caseValue);
                break;
            case ScriptForStatement loop and not ScriptTableRowStatement:
                binder.Loops.BindFor(loop);
                break;
            case ScriptWhileStatement loop:
                binder.Loops.BindWhile(loop);
                break;
            case ScriptBreakStatement:
                binder.Loops.BindJump(statement, "break");
                break;
            case ScriptContinueStatement:
                binder.Loops.BindJump(statement, "continue");
                break;
            case ScriptCaptureStatement capture:
                BindCapture(capture);
                break;
            case ScriptReturnStatement exit:
                BindReturn(exit);
                break;
            default:
                report.NotCompiled(statement, $"the '{KeywordOf(statement)}' statement");
                break;
        }
    }

    private static string KeywordOf(ScriptStatement statement) =>
        statement.ToString().Trim().Split(' ', '\n', ';')[0];

    private void BindExpression(ScriptExpression expression, bool isPrinted)
    {
        // An include that stands alone writes straight to the page, with no capture.
        var call = binder.CallReader.Read(expression);
        if (
            call is { Target: ScriptVariableGlobal { Name: "include" } }
            && !scope.IsValue("include")
        )
            cursor.Evaluate(binder.Includes.Bind(call, isValue: false));
        else if (isPrinted)
            binder.Output.Print(expression, binder.Bind(expression));
        else
            cursor.Evaluate(binder.Bind(expression));
    }

    private void BindCase(ScriptCaseStatement choice)
    {
        var value = cursor.Keep(choice, "case_value", binder.Bind(choice.Value));
        Bind(choice.Body, value);
    }

    private void BindWhen(ScriptWhenStatement branch, BoundExpression caseValue)
    {
        BoundExpression? matchesAny = null;
        foreach (var option in branch.Values)
        {
            var matches = binder.Comparisons.BindEquality(option, caseValue, binder.Bind(option));
            matchesAny = matchesAny is null ? matches : Bound.Test(matchesAny, "||", matches);
        }

        BindBranches(matchesAny ?? Bound.Constant(false), branch.Body, branch.Next, caseValue);
    }

    private void BindBranches(
        BoundExpression condition,
        ScriptStatement? then,
        ScriptStatement? otherwise,
        BoundExpression? caseValue = null
    )
    {
        var flowBefore = cursor.Flow;
        var htmlBefore = cursor.Html;
        var thenBlock = cursor.InNewBlock(() => Bind(then));
        var flowAfterThen = cursor.Flow;
        var htmlAfterThen = cursor.Html;

        cursor.Flow = flowBefore;
        cursor.Html = htmlBefore;
        var elseBlock = otherwise is null
            ? null
            : cursor.InNewBlock(() => Bind(otherwise, caseValue));

        // Both branches are taken to end at the same place in the HTML.
        cursor.Flow = cursor.Flow.Join(flowAfterThen);
        cursor.Html = htmlAfterThen;
        cursor.Add(new BoundIf(condition, thenBlock, elseBlock));
    }

    private void BindCapture(ScriptCaptureStatement capture)
    {
        var start = cursor.Keep(capture, "capture_start", Runtime.BeginCapture());

        var outerHtml = cursor.Html;
        cursor.Html = HtmlContext.Start;
        cursor.Inside(Enclosure.Barrier, () => Bind(capture.Body));
        cursor.Html = outerHtml;

        binder.Assignments.Assign(capture.Target, Runtime.EndCapture(start));
    }

    private void BindReturn(ScriptReturnStatement exit)
    {
        if (cursor.Frame.Enclosures.Contains(Enclosure.Barrier))
            report.NotCompiled(exit, "'ret' inside a capture or a loop's else");
        else
            binder.Routines.Return(exit.Expression);
    }
}
