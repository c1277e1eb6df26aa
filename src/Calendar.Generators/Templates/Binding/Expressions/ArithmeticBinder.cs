using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;
using Op = Scriban.Syntax.ScriptBinaryOperator;

namespace Calendaring.Generators.Templates.Binding.Expressions;

/// <summary>
/// Applies arithmetic and range operators. Each shortcut here gives what the runtime's
/// <c>Operators</c> would give for the same values.
/// </summary>
internal sealed class ArithmeticBinder(TypeSystem types, ValueChecks checks, Reporter report)
{
    public BoundExpression Bind(
        ScriptExpression node,
        Op op,
        BoundExpression left,
        BoundExpression right
    )
    {
        var divides = op is Op.Divide or Op.DivideRound or Op.Modulus;
        if (divides && CertainFaults.OfDivisor(right) is { } fault)
            report.Add(Rules.AlwaysThrows, node, ScriptSyntax.TextOf(node), fault);

        var operands = new Operands(node, left, right);
        return op switch
        {
            Op.Add => Add(operands),
            Op.Subtract => Subtract(operands),
            Op.Multiply => Multiply(operands),
            Op.Divide => Divide(operands),
            Op.Modulus => OnNumbers(operands, "%"),
            Op.DivideRound => DivideWhole(operands),
            Op.RangeInclude => Range(operands, includesLast: true),
            Op.RangeExclude => Range(operands, includesLast: false),
            _ => report.NotCompiled(node, $"the operator '{op.ToText()}'"),
        };
    }

    /// <summary>Leaves the operation to the runtime, which looks at the boxed values.</summary>
    private static BoundExpression AtRunTime(string method, Operands operands, TemplateType type) =>
        Runtime.Operator(method, TemplateType.Any, operands.Left, operands.Right).To(type);

    private static TemplateType TextResult(Operands operands)
    {
        var hasMarkup = operands.Either(type => type.Shape == Shape.Markup);
        return hasMarkup ? TemplateType.Markup.OrNull : TemplateType.String.OrNull;
    }

    private BoundExpression Add(Operands operands)
    {
        var (node, left, right) = operands;
        if (operands.Either(type => type is { IsText: true, CanBeNull: false }))
            return Runtime.Concat(checks.Printable(node, left), checks.Printable(node, right));
        if (operands.Either(type => type.Shape == Shape.Any))
            return AtRunTime("Add", operands, TemplateType.Any);
        if (operands.Either(type => type.IsText))
            return AtRunTime("Add", operands, TextResult(operands));

        if (left.Type.IsList && right.Type.IsList)
        {
            var element = types.Unify(left.Type.Element!, right.Type.Element!);
            return AtRunTime("Add", operands, TemplateType.ListOf(element).OrNull);
        }

        if (DurationOperands.MayBe(left, right))
            return AtRunTime("Add", operands, DurationResult(operands));

        return AddOrSubtract(operands, "+");
    }

    private BoundExpression Subtract(Operands operands)
    {
        var (_, left, right) = operands;
        if (DurationOperands.MayBeTimestamps(left.Type, right.Type))
            return AtRunTime("Subtract", operands, types.Duration.OrNull);
        if (DurationOperands.MayBe(left, right))
            return AtRunTime("Subtract", operands, DurationResult(operands));
        return AddOrSubtract(operands, "-");
    }

    private TemplateType DurationResult(Operands operands) =>
        DurationOperands.Result(types, operands.Left.Type, operands.Right.Type);

    private BoundExpression Divide(Operands operands)
    {
        var (_, left, right) = operands;
        if (QuotientType(operands) is not { } type)
            return OnNumbers(operands, "/");

        return Runtime
            .Call("Operators.Divide", TemplateType.Any, left.Boxed(), right.Boxed())
            .To(type);
    }

    /// <summary>Null if no duration can take part.</summary>
    private TemplateType? QuotientType(Operands operands)
    {
        var (_, left, right) = operands;
        if (DurationOperands.IsScaled(left.Type, right.Type))
            return DurationResult(operands);
        if (left.Type.Shape == Shape.Any && right.Type.IsNumeric)
            return TemplateType.Any;
        if (!DurationOperands.MayBe(left, right))
            return null;

        var isNumber = left.Type.IsNumeric || DurationOperands.IsLength(right.Type);
        return isNumber ? TemplateType.Number : TemplateType.Any;
    }

    private BoundExpression AddOrSubtract(Operands operands, string op)
    {
        // The difference of two dates is one mistake, so only the first is reported.
        if (operands.Left.Type.IsTime)
            return checks.Numeric(operands.Node, operands.Left);
        return OnNumbers(operands, op);
    }

    private BoundExpression Multiply(Operands operands)
    {
        var (left, right) = (operands.Left.Type, operands.Right.Type);
        if (DurationOperands.IsScaled(left, right) || DurationOperands.IsScaled(right, left))
            return AtRunTime("Multiply", operands, DurationResult(operands));
        if (operands.Either(type => type.Shape == Shape.Any))
            return AtRunTime("Multiply", operands, TemplateType.Any);

        var repeatsText =
            operands.Either(type => type.IsText) && operands.Either(type => type.IsNumeric);
        return repeatsText
            ? AtRunTime("Multiply", operands, TextResult(operands))
            : OnNumbers(operands, "*");
    }

    private BoundOperator OnNumbers(Operands operands, string op)
    {
        var (left, right) = AsNumbers(operands);
        return new BoundOperator(left, op, right, TemplateType.Number);
    }

    private BoundExpression DivideWhole(Operands operands)
    {
        var (left, right) = AsNumbers(operands);
        return Runtime.Call("Number.DivideWhole", TemplateType.Number, left, right);
    }

    private BoundNew Range(Operands operands, bool includesLast)
    {
        var (first, last) = AsNumbers(operands);
        var flag = new BoundNamedArgument("includesLast", Bound.Constant(includesLast));
        BoundExpression[] arguments = [Bound.Page, first, last, flag];
        return new BoundNew(TemplateType.Range.Code, arguments, TemplateType.Range);
    }

    private (BoundExpression Left, BoundExpression Right) AsNumbers(Operands operands)
    {
        var left = checks.Numeric(operands.Node, operands.Left);
        var right = checks.Numeric(operands.Node, operands.Right);
        return (left.AsNumber(), right.AsNumber());
    }

    /// <summary>Two operands, and the expression at which to report a wrong one.</summary>
    private sealed record Operands(
        ScriptExpression Node,
        BoundExpression Left,
        BoundExpression Right
    )
    {
        public bool Either(Func<TemplateType, bool> test) => test(Left.Type) || test(Right.Type);
    }
}
