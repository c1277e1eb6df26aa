using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;
using Op = Scriban.Syntax.ScriptBinaryOperator;

namespace Calendaring.Generators.Templates.Binding.Expressions;

/// <summary>
/// Binds the operands of an operator. It sees to those that may skip an operand itself, and hands
/// on comparisons and arithmetic.
/// </summary>
internal sealed class OperatorBinder(
    Binder binder,
    Cursor cursor,
    Scope scope,
    TypeSystem types,
    ValueChecks checks,
    Reporter report
)
{
    public BoundExpression BindUnary(ScriptUnaryExpression unary)
    {
        switch (unary.Operator)
        {
            case ScriptUnaryOperator.Not:
                return new BoundNot(binder.Bind(unary.Right).AsCondition());
            case ScriptUnaryOperator.Plus:
                return checks.Numeric(unary, binder.Bind(unary.Right)).AsNumber();
            case ScriptUnaryOperator.Negate:
                return Apply(unary, Op.Subtract, Bound.Constant(0), binder.Bind(unary.Right));
            case ScriptUnaryOperator.FunctionAlias:
                return report.NotCompiled(unary, "'@' but in an argument of an array function");
            default:
                return report.NotCompiled(unary, $"the operator '{unary.OperatorAsText}'");
        }
    }

    public BoundExpression BindBinary(ScriptBinaryExpression binary)
    {
        var op = binary.Operator;
        return op switch
        {
            Op.And => BindLogical(binary, "&&"),
            Op.Or => BindLogical(binary, "||"),
            Op.EmptyCoalescing => BindCoalescing(binary),
            Op.CompareEqual when ComparesWithEmpty(binary) => BindIsEmpty(binary),
            Op.CompareNotEqual when ComparesWithEmpty(binary) => new BoundNot(BindIsEmpty(binary)),
            _ => Apply(binary, op, binder.Bind(binary.Left), binder.Bind(binary.Right)),
        };
    }

    /// <summary>Applies an operator that always evaluates both of its operands.</summary>
    public BoundExpression Apply(
        ScriptExpression node,
        Op op,
        BoundExpression left,
        BoundExpression right
    )
    {
        // A comparison is true or false, whatever a later pass learns about its operands.
        if (left.Type.IsUnknown || right.Type.IsUnknown)
            return IsComparison(op) ? Bound.Constant(false) : Bound.Unknown;

        var comparisons = binder.Comparisons;
        return op switch
        {
            Op.CompareEqual => comparisons.BindEquality(node, left, right),
            Op.CompareNotEqual => new BoundNot(comparisons.BindEquality(node, left, right)),
            _ when IsComparison(op) => comparisons.BindOrder(node, op.ToText(), left, right),
            _ => binder.Arithmetic.Bind(node, op, left, right),
        };
    }

    private static bool IsComparison(Op op) =>
        op
            is Op.CompareEqual
                or Op.CompareNotEqual
                or Op.CompareLess
                or Op.CompareLessOrEqual
                or Op.CompareGreater
                or Op.CompareGreaterOrEqual;

    private BoundOperator BindLogical(ScriptBinaryExpression binary, string op)
    {
        var left = binder.Bind(binary.Left).AsCondition();
        var right = binder.Expressions.BindMaybe(binary.Right).AsCondition();
        return Bound.Test(left, op, right);
    }

    private BoundExpression BindCoalescing(ScriptBinaryExpression binary)
    {
        var left = binder.Bind(binary.Left);
        var right = binder.Expressions.BindMaybe(binary.Right);
        if (!left.Type.CanBeNull)
            return left;

        var either = types.Unify(left.Type, right.Type);
        var alwaysHoldsNull = either.Shape is Shape.Any or Shape.Number or Shape.Null;
        var result = either;
        if (!alwaysHoldsNull)
            result = either with { CanBeNull = right.Type.CanBeNull };

        if (result.Shape is not (Shape.Number or Shape.Markup))
            return new BoundOperator(left.To(either), "??", right.To(result), result);

        // Number and Markup are structs with a null of their own, which C#'s '??' does not see.
        var first = new BoundName(cursor.NameFor(binary, "first"), either);
        var choice = new BoundConditional(new BoundIsNull(first), right.To(result), first, result);
        return new BoundLet(first.Code, left.To(either), choice);
    }

    private bool ComparesWithEmpty(ScriptBinaryExpression binary) =>
        IsEmptyKeyword(binary.Left) != IsEmptyKeyword(binary.Right);

    private BoundExpression BindIsEmpty(ScriptBinaryExpression binary)
    {
        var operand = IsEmptyKeyword(binary.Left) ? binary.Right : binary.Left;
        return Runtime.IsEmpty(binder.Bind(operand));
    }

    private bool IsEmptyKeyword(ScriptExpression? node) =>
        node is ScriptVariableGlobal { Name: "empty" } && !scope.IsValue("empty");
}
