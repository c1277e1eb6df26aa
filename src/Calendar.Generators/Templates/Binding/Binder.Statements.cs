using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Parsing;
using Scriban.Syntax;
using static Calendaring.Generators.Templates.Binding.Conversions;

namespace Calendaring.Generators.Templates.Binding;

internal sealed partial class Binder
{
    private void Add(BoundStatement statement) => block.Statements.Add(statement);

    private BoundBlock BindBlock(Action fill)
    {
        var outer = block;
        var inner = block = new([], []);
        fill();
        block = outer;
        return inner;
    }

    private void Mark(ScriptNode node, bool canFail = true) =>
        Add(
            new BoundPosition(
                frame.File.Source.Path,
                Math.Max(0, node.Span.Start.Line) + 1,
                Math.Max(0, node.Span.Start.Column) + 1,
                canFail
            )
        );

    private void BindStatement(ScriptStatement? statement, BoundExpression? caseValue = null)
    {
        switch (statement)
        {
            case null or ScriptEscapeStatement or ScriptEndStatement or ScriptNopStatement:
                break;
            case ScriptBlockStatement sequence:
                foreach (var inner in sequence.Statements)
                    BindStatement(inner, caseValue);
                break;
            case ScriptElseStatement otherwise:
                BindStatement(otherwise.Body);
                break;
            case ScriptRawStatement raw:
                BindText(raw);
                break;
            case ScriptFunction function:
                Define(function);
                break;
            default:
                Mark(statement);
                Nested(statement, () =>
                {
                    BindCode(statement, caseValue);
                    return Unknown;
                });
                break;
        }
    }

    private void BindText(ScriptRawStatement raw)
    {
        if (raw.Text.Length == 0)
            return;
        var text = raw.Text.ToString();
        html = html.After(text);
        if (block.Statements is [.., BoundText earlier])
        {
            block.Statements[block.Statements.Count - 1] = new BoundText(earlier.Text + text);
            return;
        }
        Mark(raw, canFail: false);
        Add(new BoundText(text));
    }

    private void BindCode(ScriptStatement statement, BoundExpression? caseValue)
    {
        switch (statement)
        {
            case ScriptExpressionStatement { Expression: ScriptAssignExpression assignment }:
                var value =
                    assignment.EqualToken.TokenType == TokenType.Equal
                        ? Bind(assignment.Value)
                        : BindOperator(
                            assignment,
                            ScriptSyntax.OperatorOf(assignment),
                            Bind(assignment.Target),
                            Bind(assignment.Value)
                        );
                Assign(Target(assignment.Target), value);
                break;
            case ScriptExpressionStatement { Expression: { } expression }:
                if (
                    AsCall(expression) is { Target: ScriptVariableGlobal { Name: "include" } } call
                    && !IsValue("include")
                )
                    Add(new BoundEvaluate(BindInclude(call, isValue: false)));
                else if (statement.CanOutput)
                    Print(expression, Bind(expression));
                else
                    Add(new BoundEvaluate(Bind(expression)));
                break;
            case ScriptIfStatement test:
                Branch(Bind(test.Condition).AsCondition(), test.Then, test.Else);
                break;
            case ScriptCaseStatement choice:
                BindStatement(choice.Body, Keep(choice, "choice", Bind(choice.Value)));
                break;
            case ScriptWhenStatement branch when caseValue is not null:
                var matches = branch.Values.Select(option =>
                    BindEquality(option, caseValue, Bind(option))
                );
                Branch(
                    matches
                        .DefaultIfEmpty(Constant(false))
                        .Aggregate((a, b) => new BoundOperator(a, "||", b, TemplateType.Boolean)),
                    branch.Body,
                    branch.Next,
                    caseValue
                );
                break;
            case ScriptForStatement loop and not ScriptTableRowStatement:
                BindFor(loop);
                break;
            case ScriptWhileStatement loop:
                BindWhile(loop);
                break;
            case ScriptBreakStatement or ScriptContinueStatement:
                BindJump(statement, statement is ScriptBreakStatement ? "break" : "continue");
                break;
            case ScriptCaptureStatement capture:
                BindCapture(capture);
                break;
            case ScriptReturnStatement when frame.Enclosing.Contains(false):
                NotCompiled(statement, "'ret' inside a capture or a loop's else");
                break;
            case ScriptReturnStatement exit:
                Return(exit.Expression);
                break;
            default:
                NotCompiled(
                    statement,
                    $"the '{statement.ToString().Trim().Split(' ', '\n', ';')[0]}' statement"
                );
                break;
        }
    }

    /// <summary>Evaluates a value once, here, and gives a name for it.</summary>
    private BoundName Keep(ScriptNode node, string wanted, BoundExpression value)
    {
        var name = new BoundName(NameFor(node, wanted), value.Type);
        Add(new BoundDeclare(name.Code, value));
        return name;
    }

    private void Print(ScriptExpression source, BoundExpression value)
    {
        if (!CheckPrintable(source, value))
            return;
        if (
            !TemplatePaths.IsPlainText(method.Path)
            && html.Danger is var (place, mend)
            && !IsHarmless(value)
        )
            Report(Rules.Unprotected, source, ScriptSyntax.TextOf(source), place, mend);
        html = value.Type.Shape == Shape.Null ? html : html.AfterValue;
        Add(new BoundEvaluate(value.Printed()));
    }

    private bool CheckPrintable(ScriptNode source, BoundExpression value)
    {
        var isPrintable =
            value.Type
                is not (
                    { Shape: Shape.Object }
                    or { Entries: not null }
                    or { Symbol.TypeKind: TypeKind.Delegate }
                )
            && !(
                value.Type.Symbol is { IsSealed: true } type
                && type.Lineage().Any(owner => owner.IsOurs("TemplateModel"))
                && type.GetMembers("ToString").IsEmpty
            );
        if (!isPrintable)
            Report(
                Rules.WrongValue,
                source,
                $"Cannot print {value.Type.Description}. Print one of its values."
            );
        return isPrintable;
    }

    /// <summary>
    /// Whether the value holds no text from data, or its author has vouched for it.
    /// </summary>
    private static bool IsHarmless(BoundExpression value) =>
        value switch
        {
            BoundConstant
            or {
                Type: { IsNumeric: true }
                    or { IsTime: true }
                    or { Shape: Shape.Boolean or Shape.Enum or Shape.Null or Shape.Unknown }
            } => true,
            BoundConditional choice => IsHarmless(choice.Then) && IsHarmless(choice.Else),
            BoundCast cast => IsHarmless(cast.Operand),
            BoundCall call => call.Method
                is TemplateType.Services + "CalendarFunctions.Raw"
                    or TemplateType.Services + "CalendarFunctions.SafeColor",
            BoundMember { Name: "Color" or "TextColor" } member => member
                .Target
                .Type
                .Symbol
                ?.ContainingAssembly
                ?.Name == "Calendar.Runtime",
            _ => false,
        };

    private void Branch(
        BoundExpression condition,
        ScriptStatement? then,
        ScriptStatement? otherwise,
        BoundExpression? caseValue = null
    )
    {
        var (flowBefore, htmlBefore) = (flow, html);
        var first = BindBlock(() => BindStatement(then));
        var (flowAfter, htmlAfter) = (flow, html);
        (flow, html) = (flowBefore, htmlBefore);
        var second = otherwise is null
            ? null
            : BindBlock(() => BindStatement(otherwise, caseValue));
        (flow, html) = (flow.Join(flowAfter), htmlAfter);
        Add(new BoundIf(condition, first, second));
    }

    private void BindCapture(ScriptCaptureStatement capture)
    {
        var start = Keep(capture, "start", Writer("BeginCapture", TemplateType.Integer));
        var outer = html;
        html = HtmlContext.Start;
        Enclosed(isLoop: false, () => BindStatement(capture.Body));
        html = outer;
        Assign(Target(capture.Target), Writer("EndCapture", TemplateType.Markup, start));
    }

    private void Enclosed(bool isLoop, Action body)
    {
        frame.Enclosing.Add(isLoop);
        body();
        frame.Enclosing.RemoveAt(frame.Enclosing.Count - 1);
    }

    /// <summary>A function gives the value. A template or an include prints it.</summary>
    private void Return(ScriptExpression? expression)
    {
        var value = expression is null
            ? new BoundConstant(null, TemplateType.Null)
            : Bind(expression);
        if (frame.Result is { } result)
        {
            var wider = types.Unify(result.Type, value.Type);
            hasWidened |= !wider.Equals(result.Type);
            result.Type = wider;
            Add(new BoundReturn(value.To(wider)));
        }
        else
        {
            if (expression is not null)
                Print(expression, value);
            Add(
                new BoundReturn(
                    frame.CaptureStart is { } start
                        ? Writer(
                            "EndCapture",
                            TemplateType.Markup,
                            new BoundName(start, TemplateType.Integer)
                        )
                        : null
                )
            );
        }
        frame.Exits.Add(flow);
        flow = Flow.Unreachable;
    }
}
