using Calendaring.Shared.Parsing;
using Calendaring.Templates.Output.Values;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Calendaring.Templates.Interpreter.Evaluation;

/// <summary>
/// Evaluates the nodes for which Scriban's meaning is not that of a compiled template. All others
/// go back to Scriban.
/// </summary>
internal sealed class NodeEvaluator(TemplateInterpreter interpreter)
{
    private readonly OperatorEvaluator operators = new(interpreter);

    /// <summary>The value of each <c>case</c> that is running, the innermost on top.</summary>
    private readonly Stack<object?> caseValues = [];

    private TemplateWriter Page => interpreter.Page;

    /// <param name="node">The node; null has no value.</param>
    /// <param name="keepsFunction">
    /// Whether a function is the result itself, as after an <c>@</c>, and is not called.
    /// </param>
    public object? Evaluate(ScriptNode? node, bool keepsFunction) =>
        node switch
        {
            ScriptIsEmptyExpression test => Operators.IsEmpty(interpreter.ValueOf(test.Target)),
            ScriptMemberExpression access => ReadMember(access, keepsFunction),
            ScriptIndexerExpression access => ReadIndex(access, keepsFunction),
            ScriptBinaryExpression binary when !IsLogical(binary) => operators.Binary(binary),
            ScriptIncrementDecrementExpression step => operators.Increment(step),
            ScriptUnaryExpression unary when IsSign(unary) => operators.Sign(unary),
            ScriptAssignExpression assignment when IsCompound(assignment) => Update(assignment),
            ScriptInterpolatedStringExpression text => Interpolate(text),
            ScriptObjectInitializerExpression literal => MakeObject(literal),
            ScriptNestedExpression nested when IsArrayCallback(nested) => KeepFunction(nested),
            ScriptFunctionCall call when PassesArgumentsOn(call) => throw Page.Fault(
                LeftOutFunctions.ArgumentsPassedOn
            ),
            ScriptImportStatement import when ImportsFunctions(import) => throw Page.Fault(
                LeftOutFunctions.ImportedGroup
            ),
            ScriptCaptureStatement capture => Capture(capture),
            ScriptCaseStatement choice => Choose(choice),
            ScriptWhenStatement branch => TryBranch(branch),
            _ => interpreter.EvaluateByScriban(node, keepsFunction),
        };

    private static bool IsLogical(ScriptBinaryExpression binary) =>
        binary.Operator is ScriptBinaryOperator.And or ScriptBinaryOperator.Or;

    private static bool IsSign(ScriptUnaryExpression unary) =>
        unary.Operator is ScriptUnaryOperator.Negate or ScriptUnaryOperator.Plus;

    /// <summary>Whether it is <c>+=</c> or its like.</summary>
    private static bool IsCompound(ScriptAssignExpression assignment) =>
        assignment is { EqualToken.TokenType: not TokenType.Equal };

    /// <summary>Whether it is a <c>(do ... end)</c> given to an <c>array</c> function.</summary>
    private static bool IsArrayCallback(ScriptNestedExpression nested)
    {
        if (nested.Expression is not ScriptAnonymousFunction)
            return false;

        ScriptNode argument = nested.Parent is ScriptNamedArgument named ? named : nested;
        var argumentList = argument.Parent;
        return argumentList?.Parent is ScriptFunctionCall { Target: ScriptMemberExpression callee }
            && callee.Target is ScriptVariable { Name: "array" };
    }

    /// <summary>A variable that is called <c>array</c> may have an <c>any</c> that can.</summary>
    private bool PassesArgumentsOn(ScriptFunctionCall call) =>
        LeftOutFunctions.PassesArgumentsOn(call)
        && interpreter.ValueOf(((ScriptMemberExpression)call.Target!).Target) is FunctionGroup;

    private bool ImportsFunctions(ScriptImportStatement import) =>
        import.Expression is ScriptVariable name
        && interpreter.Evaluate(name, aliasReturnedFunction: true) is FunctionGroup;

    /// <summary>Scriban would call the function there, with no item, unless it has an @.</summary>
    private object? KeepFunction(ScriptNestedExpression callback) =>
        interpreter.Evaluate(callback.Expression, aliasReturnedFunction: true);

    private object? ReadMember(ScriptMemberExpression access, bool keepsFunction)
    {
        var value = interpreter.Members.ReadMember(access);
        return keepsFunction ? value : CallIfFunction(access, value);
    }

    private object? ReadIndex(ScriptIndexerExpression access, bool keepsFunction)
    {
        var value = interpreter.Members.ReadIndex(access);
        return keepsFunction ? value : CallIfFunction(access, value);
    }

    private object? CallIfFunction(ScriptNode caller, object? value)
    {
        if (value is not IScriptCustomFunction)
            return value;

        return ScriptFunctionCall.Call(
            interpreter,
            caller,
            value,
            processPipeArguments: true,
            arguments: null
        );
    }

    /// <summary>An assignment has no value, so it prints nothing.</summary>
    private object? Update(ScriptAssignExpression assignment)
    {
        interpreter.SetValue(assignment.Target, operators.Compound(assignment));
        return null;
    }

    private object? Interpolate(ScriptInterpolatedStringExpression text)
    {
        var parts = new Markup[text.Parts.Count];
        for (var i = 0; i < parts.Length; i++)
            parts[i] = Page.ToMarkup(interpreter.ValueOf(text.Parts[i]));
        return Page.Concat(parts).Box();
    }

    /// <summary>
    /// Scriban would let each member hide the variable of its name from the members after it.
    /// </summary>
    private ScriptObject MakeObject(ScriptObjectInitializerExpression literal)
    {
        var result = new ScriptObject();
        foreach (var member in literal.Members)
            result[ScriptSyntax.NameOf(member)] = interpreter.ValueOf(member.Value);
        return result;
    }

    /// <summary>Returns the value of a <c>ret</c> inside it, as other statements do.</summary>
    private object? Capture(ScriptCaptureStatement capture)
    {
        var start = Page.BeginCapture();
        var result = interpreter.ValueOf(capture.Body);
        interpreter.SetValue(capture.Target, Page.EndCapture(start));
        return result;
    }

    private object? Choose(ScriptCaseStatement choice)
    {
        caseValues.Push(interpreter.ValueOf(choice.Value));
        var result = interpreter.ValueOf(choice.Body);
        caseValues.Pop();
        return result;
    }

    /// <summary>Runs the branch if one of its values matches, and otherwise the next one.</summary>
    private object? TryBranch(ScriptWhenStatement branch)
    {
        foreach (var candidate in branch.Values)
        {
            if (Operators.AreEqual(Page, caseValues.Peek(), interpreter.ValueOf(candidate)))
                return interpreter.ValueOf(branch.Body);
        }
        return interpreter.ValueOf(branch.Next);
    }
}
