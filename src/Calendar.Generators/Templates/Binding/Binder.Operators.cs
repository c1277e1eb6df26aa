using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;
using static Calendaring.Generators.Templates.Binding.Conversions;
using Op = Scriban.Syntax.ScriptBinaryOperator;

namespace Calendaring.Generators.Templates.Binding;

// Each shortcut here gives what the runtime's Operators class would give for the same values.
internal sealed partial class Binder
{
    private static BoundOperator Test(BoundExpression left, string op, BoundExpression right) =>
        new(left, op, right, TemplateType.Boolean);

    private static bool IsDate(TemplateType type) =>
        type is { Shape: Shape.Host, CanBeNull: false } && ValueKinds.Of(type.Symbol!).IsDate();

    private static bool NamesCategory(TemplateType value, TemplateType category) =>
        (value.Shape == Shape.Enum || value.IsNumeric) && category.Symbol.IsOurs("EventCategory");

    private bool IsEmptyKeyword(ScriptExpression? node) =>
        node is ScriptVariableGlobal { Name: "empty" } && !IsValue("empty");

    private BoundExpression BindUnary(ScriptUnaryExpression unary) =>
        unary.Operator switch
        {
            _ when unary is ScriptIncrementDecrementExpression step => BindIncrement(step),
            ScriptUnaryOperator.Not => new BoundNot(Bind(unary.Right).AsCondition()),
            ScriptUnaryOperator.Plus => Numeric(unary, Bind(unary.Right)).AsNumber(),
            ScriptUnaryOperator.Negate => BindOperator(
                unary,
                Op.Subtract,
                Constant(0),
                Bind(unary.Right)
            ),
            ScriptUnaryOperator.FunctionAlias => NotCompiled(
                unary,
                "'@' but in an argument of an array function"
            ),
            _ => NotCompiled(unary, $"the operator '{unary.OperatorAsText}'"),
        };

    private BoundExpression BindIncrement(ScriptIncrementDecrementExpression step)
    {
        var current = Numeric(step, Bind(step.Right));
        if (current.Type.Shape == Shape.Unknown || Target(step.Right) is not { } variable)
            return Unknown;
        if (
            current is not BoundName name
            || name.Code != variable.Name
            || current.Type.Shape == Shape.Any
        )
            return NotCompiled(
                step,
                $"'{step.OperatorAsText}' on anything but a variable that surely holds a number"
            );
        Widen(variable, TemplateType.Number);
        var by = Constant(step.Operator == ScriptUnaryOperator.Increment ? 1 : -1);
        return Service(
            "Number.Increment",
            TemplateType.Number,
            new BoundArgument("ref ", current),
            by,
            Constant(step.Post)
        );
    }

    private BoundExpression BindBinary(ScriptBinaryExpression binary) =>
        binary.Operator switch
        {
            Op.And or Op.Or => Test(
                Bind(binary.Left).AsCondition(),
                binary.Operator == Op.And ? "&&" : "||",
                BindMaybe(binary.Right).AsCondition()
            ),
            Op.EmptyCoalescing => Coalesce(binary, Bind(binary.Left), BindMaybe(binary.Right)),
            Op.CompareEqual
            or Op.CompareNotEqual
                when IsEmptyKeyword(binary.Left) != IsEmptyKeyword(binary.Right) => Negated(
                IsEmpty(Bind(IsEmptyKeyword(binary.Left) ? binary.Right : binary.Left)),
                binary.Operator == Op.CompareNotEqual
            ),
            _ => BindOperator(binary, binary.Operator, Bind(binary.Left), Bind(binary.Right)),
        };

    private static BoundExpression Negated(BoundExpression test, bool isNegated) =>
        isNegated ? new BoundNot(test) : test;

    private BoundExpression Coalesce(ScriptNode node, BoundExpression left, BoundExpression right)
    {
        if (!left.Type.CanBeNull)
            return left;
        var either = types.Unify(left.Type, right.Type);
        var type = either.Shape is Shape.Any or Shape.Number or Shape.Null
            ? either
            : either with
            {
                CanBeNull = right.Type.CanBeNull,
            };
        if (type.Shape is not (Shape.Number or Shape.Markup))
            return new BoundOperator(left.To(either), "??", right.To(type), type);
        var kept = new BoundName(NameFor(node, "first"), either);
        return new BoundLet(
            kept.Code,
            left.To(either),
            new BoundConditional(new BoundIsNull(kept), right.To(type), kept, type)
        );
    }

    private BoundExpression BindOperator(
        ScriptExpression node,
        Op op,
        BoundExpression left,
        BoundExpression right
    )
    {
        var (a, b) = (left.Type, right.Type);
        if (a.Shape == Shape.Unknown || b.Shape == Shape.Unknown)
            return op is >= Op.CompareEqual and <= Op.CompareGreater ? Constant(false) : Unknown;
        BoundExpression Number(BoundExpression operand) => Numeric(node, operand).AsNumber();
        BoundExpression Dynamic(string name, TemplateType type) =>
            Service("Operators." + name, TemplateType.Any, Page, left.Boxed(), right.Boxed())
                .To(type);
        var text = (
            a.Shape == Shape.Markup || b.Shape == Shape.Markup
                ? TemplateType.Markup
                : TemplateType.String
        ).OrNull;

        return op switch
        {
            Op.CompareEqual or Op.CompareNotEqual => Negated(
                BindEquality(node, left, right),
                op == Op.CompareNotEqual
            ),
            Op.CompareLess
            or Op.CompareLessOrEqual
            or Op.CompareGreater
            or Op.CompareGreaterOrEqual => BindOrder(node, op.ToText(), left, right),
            Op.Add
                when a is { IsText: true, CanBeNull: false }
                    || b is { IsText: true, CanBeNull: false } => Concat([
                Printable(node, left),
                Printable(node, right),
            ]),
            Op.Add or Op.Multiply when a.Shape == Shape.Any || b.Shape == Shape.Any => Dynamic(
                op.ToString(),
                TemplateType.Any
            ),
            Op.Add when a.IsText || b.IsText => Dynamic("Add", text),
            Op.Add when a.IsList && b.IsList => Dynamic(
                "Add",
                TemplateType.ListOf(types.Unify(a.Element!, b.Element!)).OrNull
            ),
            Op.Multiply when (a.IsText && b.IsNumeric) || (a.IsNumeric && b.IsText) => Dynamic(
                "Multiply",
                text
            ),
            Op.Add or Op.Subtract when a.IsTime => Numeric(node, left),
            Op.Add or Op.Subtract or Op.Multiply or Op.Divide or Op.Modulus => new BoundOperator(
                Number(left),
                op.ToText(),
                Number(right),
                TemplateType.Number
            ),
            Op.DivideRound => Service(
                "Number.DivideWhole",
                TemplateType.Number,
                Number(left),
                Number(right)
            ),
            Op.RangeInclude or Op.RangeExclude => new BoundCall(
                null,
                "new " + TemplateType.Range.Code,
                [Page, Number(left), Number(right), Constant(op == Op.RangeInclude)],
                TemplateType.Range
            ),
            _ => NotCompiled(node, $"the operator '{op.ToText()}'"),
        };
    }

    private BoundExpression BindEquality(
        ScriptExpression node,
        BoundExpression left,
        BoundExpression right
    )
    {
        if (left is BoundConstant && right is not BoundConstant)
            (left, right) = (right, left);
        var (a, b) = (left.Type, right.Type);
        if (
            right is BoundConstant { Value: string name }
            && (a.Shape == Shape.Enum ? a.Symbol : a.NamesOf) is { } values
        )
        {
            if (EnumMember(node, values, name) is not { } member)
                return Unknown;

            // A value with two names prints as one of them, and equals only that.
            if (
                a.Shape == Shape.Enum
                && values
                    .EnumMembers()
                    .Count(other => Equals(other.ConstantValue, member.ConstantValue)) == 1
            )
                return Test(
                    left,
                    "==",
                    new BoundName($"{values.Code()}.{CodeWriter.Identifier(name)}", a)
                );
        }
        return (a, b) switch
        {
            _ when right is BoundConstant { Value: null } => new BoundIsNull(left),
            ({ Shape: Shape.Integer }, { Shape: Shape.Integer })
            or ({ Shape: Shape.Boolean }, { Shape: Shape.Boolean }) => Test(left, "==", right),
            ({ IsNumeric: true }, { IsNumeric: true }) => Service(
                "Number.AreEqual",
                TemplateType.Boolean,
                left.AsNumber(),
                right.AsNumber()
            ),
            ({ IsText: true }, { IsText: true }) => Test(left.AsString(), "==", right.AsString()),
            ({ Shape: Shape.Enum }, { Shape: Shape.Enum })
                when SymbolEqualityComparer.Default.Equals(a.Symbol, b.Symbol) => Test(
                left,
                "==",
                right
            ),
            _ when IsDate(a) && IsDate(b) => BindOrder(node, "==", left, right),
            _ when AreComparable(a, b)
                    || (a.IsList && b.IsList)
                    || NamesCategory(a, b)
                    || NamesCategory(b, a) => Service(
                "Operators.AreEqual",
                TemplateType.Boolean,
                Page,
                left.Boxed(),
                right.Boxed()
            ),
            _ => Report(
                Rules.WrongValue,
                node,
                $"'{ScriptSyntax.TextOf(node)}' compares {a.Description} with {b.Description}, which are never equal."
            ),
        };
    }

    private BoundOperator BindOrder(
        ScriptExpression node,
        string op,
        BoundExpression left,
        BoundExpression right
    )
    {
        var (a, b) = (left.Type, right.Type);
        if (a.Shape == Shape.Integer && b.Shape == Shape.Integer)
            return Test(left, op, right);
        var order = (a, b) switch
        {
            ({ IsNumeric: true }, { IsNumeric: true }) => Service(
                "Number.Compare",
                TemplateType.Integer,
                left.AsNumber(),
                right.AsNumber()
            ),
            _ when IsDate(a) && IsDate(b) => Service(
                "Operators.CompareTimes",
                TemplateType.Integer,
                Page,
                left.AsEventTime(),
                right.AsEventTime()
            ),
            _ when AreComparable(a, b) => Service(
                "Operators.Compare",
                TemplateType.Integer,
                Page,
                left.Boxed(),
                right.Boxed()
            ),
            _ => Report(
                Rules.WrongValue,
                node,
                $"Cannot put {a.Description} and {b.Description} in order."
            ),
        };
        return Test(order, op, Constant(0));
    }

    private bool AreComparable(TemplateType a, TemplateType b) =>
        a.IsOpen
        || b.IsOpen
        || a.IsText
        || b.IsText
        || (a.IsTime && b.IsTime)
        || (a.Shape == Shape.Boolean && b.Shape == Shape.Boolean)
        || (
            a.Symbol?.Name is "TimeOnly" or "LocalTime"
            && b.Symbol?.Name is "TimeOnly" or "LocalTime"
        )
        || (a.Symbol is { } x && b.Symbol is { } y && (types.IsA(x, y) || types.IsA(y, x)));

    private IFieldSymbol? EnumMember(ScriptNode node, ITypeSymbol values, string name)
    {
        var member = values.EnumMembers().FirstOrDefault(candidate => candidate.Name == name);
        if (member is null)
        {
            var known = values.EnumMembers().Select(candidate => candidate.Name).ToList();
            Report(
                Rules.NoEnumName,
                node,
                values.Name,
                name,
                Names.DidYouMean(name, known) is { Length: > 0 } guess
                    ? guess
                    : $" It has {string.Join(", ", known)}."
            );
        }
        return member;
    }
}
