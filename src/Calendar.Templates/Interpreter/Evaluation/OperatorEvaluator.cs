using Calendaring.Shared;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;
using Op = Scriban.Syntax.ScriptBinaryOperator;

namespace Calendaring.Templates.Interpreter.Evaluation;

/// <summary>
/// Evaluates operators by <see cref="Operators"/> and <see cref="Number"/>, as compiled templates
/// do.
/// </summary>
internal sealed class OperatorEvaluator(TemplateInterpreter interpreter)
{
    private TemplateWriter Page => interpreter.Page;

    public object? Binary(ScriptBinaryExpression binary)
    {
        var op = binary.Operator;
        var left = interpreter.ValueOf(binary.Left);
        if (op == Op.EmptyCoalescing)
            return left ?? interpreter.ValueOf(binary.Right);

        var isEquality = op is Op.CompareEqual or Op.CompareNotEqual;
        if (isEquality && binary.Right is ScriptLiteral { Value: string text })
        {
            CheckEnumName(left, text);
            return Apply(op, left, text);
        }

        return Apply(op, left, interpreter.ValueOf(binary.Right));
    }

    /// <summary>The value that <c>+=</c> or its like is to assign.</summary>
    public object? Compound(ScriptAssignExpression assignment)
    {
        var left = interpreter.ValueOf(assignment.Target);
        var right = interpreter.ValueOf(assignment.Value);
        return Apply(ScriptSyntax.OperatorOf(assignment), left, right);
    }

    /// <summary>A plus before a number, or a minus before a number or a duration.</summary>
    public object? Sign(ScriptUnaryExpression unary)
    {
        var operand = interpreter.ValueOf(unary.Right);
        if (unary.Operator == ScriptUnaryOperator.Negate)
            return Operators.Subtract(Page, 0, operand);
        return Number.Unbox(operand).Box();
    }

    /// <summary>A <c>++</c> or a <c>--</c>, before or after its variable.</summary>
    public object? Increment(ScriptIncrementDecrementExpression step)
    {
        var variable = Number.Unbox(interpreter.ValueOf(step.Right));
        var change = step.Operator == ScriptUnaryOperator.Increment ? 1 : -1;
        var result = Number.Increment(ref variable, change, returnsOld: step.Post);
        interpreter.SetValue(step.Right, variable.Box());
        return result.Box();
    }

    /// <summary>A misspelt name would never be equal, and nobody would notice.</summary>
    private void CheckEnumName(object? value, string name)
    {
        if (value is not Enum)
            return;

        var type = value.GetType();
        if (Enum.IsDefined(type, name))
            return;

        var hint = Names.DidYouMean(name, Enum.GetNames(type));
        throw Page.Fault($"'{type.Name}' has no member '{name}'.{hint}");
    }

    private object? Apply(Op op, object? left, object? right) =>
        op switch
        {
            Op.CompareEqual => Operators.AreEqual(Page, left, right),
            Op.CompareNotEqual => !Operators.AreEqual(Page, left, right),
            Op.CompareLess => Operators.Compare(Page, left, right) < 0,
            Op.CompareLessOrEqual => Operators.Compare(Page, left, right) <= 0,
            Op.CompareGreater => Operators.Compare(Page, left, right) > 0,
            Op.CompareGreaterOrEqual => Operators.Compare(Page, left, right) >= 0,
            Op.Add => Operators.Add(Page, left, right),
            Op.Multiply => Operators.Multiply(Page, left, right),
            Op.Subtract => Operators.Subtract(Page, left, right),
            Op.Divide => Operators.Divide(left, right),
            Op.DivideRound => Number.DivideWhole(Number.Unbox(left), Number.Unbox(right)).Box(),
            Op.Modulus => (Number.Unbox(left) % Number.Unbox(right)).Box(),
            Op.RangeInclude => MakeRange(left, right, includesLast: true),
            Op.RangeExclude => MakeRange(left, right, includesLast: false),
            _ => ScriptBinaryExpression.Evaluate(
                interpreter,
                interpreter.CurrentSpan,
                op,
                left,
                right
            ),
        };

    private NumberRange MakeRange(object? first, object? last, bool includesLast) =>
        new(Page, Number.Unbox(first), Number.Unbox(last), includesLast);
}
