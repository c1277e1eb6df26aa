using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;
using static Calendaring.Generators.Templates.Binding.Conversions;

namespace Calendaring.Generators.Templates.Binding;

internal sealed partial class Binder
{
    private BoundExpression Bind(ScriptExpression? node) =>
        node is null ? Unknown : Nested(node, () => node switch
                {
                    _ when AsCall(node) is { } call => BindCall(call),
                    ScriptLiteral literal => BindLiteral(literal),
                    ScriptVariable variable => Read(variable),
                    ScriptNestedExpression nested => Bind(nested.Expression),
                    ScriptInterpolatedExpression part => Bind(part.Expression),
                    ScriptIsEmptyExpression test => IsEmpty(Bind(test.Target)),
                    ScriptMemberExpression member => BindMember(member),
                    ScriptIndexerExpression indexer => BindIndexer(indexer),
                    ScriptBinaryExpression binary => BindBinary(binary),
                    ScriptUnaryExpression unary => BindUnary(unary),
                    ScriptConditionalExpression choice => BindConditional(choice),
                    ScriptInterpolatedStringExpression text => Concat([
                        .. text.Parts.Select(part => Printable(part, Bind(part))),
                    ]),
                    ScriptArrayInitializerExpression list => BindList(list),
                    ScriptObjectInitializerExpression members => BindObject(members),
                    ScriptAssignExpression => NotCompiled(
                        node,
                        "an assignment inside an expression"
                    ),
                    ScriptAnonymousFunction => NotCompiled(
                        node,
                        "a 'do' function but as an argument of an array function"
                    ),
                    _ => NotCompiled(node, $"'{ScriptSyntax.TextOf(node)}'"),
                });

    /// <summary>
    /// Binds something that may not be evaluated, so that what it assigns is not sure afterwards.
    /// </summary>
    private BoundExpression BindMaybe(ScriptExpression? node)
    {
        var before = flow;
        var value = Bind(node);
        flow = before;
        return value;
    }

    private BoundExpression Printable(ScriptNode source, BoundExpression value) =>
        CheckPrintable(source, value) ? value : Unknown;

    private BoundExpression Numeric(ScriptExpression source, BoundExpression value) =>
        value.Type.IsNumeric || value.Type.IsOpen
            ? value
            : Report(
                Rules.WrongValue,
                source,
                $"A number is needed in '{ScriptSyntax.TextOf(source)}', but there is {value.Type.Description}."
                    + (
                        value.Type.IsTime
                            ? " For dates, use add_days and days_between, or an event's day_count and duration."
                            : ""
                    )
            );

    private BoundExpression BindLiteral(ScriptLiteral literal) =>
        literal.Value switch
        {
            null => new BoundConstant(null, TemplateType.Null),
            bool flag => Constant(flag),
            string text => Constant(text),
            int or long => new BoundConstant(literal.Value, TemplateType.Integer),
            uint value => new BoundConstant((long)value, TemplateType.Integer),
            double value when !double.IsInfinity(value) => Service(
                "Number.OfDouble",
                TemplateType.Number,
                new BoundConstant(value, TemplateType.Any)
            ),
            float value when !float.IsInfinity(value) => Service(
                "Number.OfSingle",
                TemplateType.Number,
                new BoundConstant(value, TemplateType.Any)
            ),
            decimal value => Service(
                "Number.OfDecimal",
                TemplateType.Number,
                new BoundConstant(value, TemplateType.Any)
            ),
            _ => NotCompiled(literal, $"a number as large as {ScriptSyntax.TextOf(literal)}"),
        };

    private BoundConditional BindConditional(ScriptConditionalExpression choice)
    {
        var (condition, then, otherwise) = (
            Bind(choice.Condition).AsCondition(),
            BindMaybe(choice.ThenValue),
            BindMaybe(choice.ElseValue)
        );
        var type = types.Unify(then.Type, otherwise.Type);
        return new BoundConditional(condition, then.To(type), otherwise.To(type), type);
    }

    private BoundList BindList(ScriptArrayInitializerExpression list)
    {
        var items = list.Values.Select(Bind).ToList();
        return new(
            [.. items.Select(Conversions.Boxed)],
            TemplateType.ListOf(UnifyAll(items.Select(item => item.Type)))
        );
    }

    private BoundObject BindObject(ScriptObjectInitializerExpression literal)
    {
        var members = literal
            .Members.Select(member =>
                (Name: ScriptSyntax.NameOf(member), Value: Bind(member.Value))
            )
            .ToList();
        var last = members
            .GroupBy(member => member.Name)
            .Select(same => (same.Key, Type: same.Last().Value.Type.Unboxed))
            .ToList();
        return new(
            [.. members.Select(member => (member.Name, member.Value.Boxed()))],
            new(Shape.Object)
            {
                Members = new(last),
                Element = UnifyAll(last.Select(member => member.Type)),
            }
        );
    }

    /// <summary>
    /// The items of an empty list are a null that never occurs, which leaves any other type as it
    /// is.
    /// </summary>
    private TemplateType UnifyAll(IEnumerable<TemplateType> all) =>
        all.DefaultIfEmpty(TemplateType.Null with { CanBeNull = false }).Aggregate(types.Unify);

    private static BoundExpression IsEmpty(BoundExpression value) =>
        Service("Operators.IsEmpty", TemplateType.Boolean, value.Boxed());

    private static BoundExpression Concat(BoundExpression[] parts)
    {
        var joined = Writer("Concat", TemplateType.Markup, [.. parts.Select(Conversions.AsMarkup)]);
        return parts.Any(part => part.Type.Shape is Shape.Markup or Shape.Any)
            ? joined
            : joined.AsString();
    }
}
