using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>
/// Binds what an array function applies to each item: a member's name, an <c>@function</c> or a
/// <c>do</c> block.
/// </summary>
internal sealed class SelectorBinder(Binder binder, Cursor cursor, Reporter report)
{
    /// <summary>
    /// A lambda from a boxed item to a boxed result, and the type of that result.
    /// </summary>
    public (BoundLambda Lambda, TemplateType Result) Bind(
        ScriptExpression node,
        TemplateType itemType,
        bool takesName
    )
    {
        var boxedItem = new BoundName(cursor.NameFor(node, "item"), TemplateType.Any);
        var item = boxedItem.To(itemType) with { Type = itemType };
        var body = cursor.Repeatedly(node, () => BindBody(node, item, takesName));
        return (new BoundLambda(boxedItem.Code, body.Boxed()), body.Type);
    }

    private BoundExpression BindBody(ScriptExpression node, BoundExpression item, bool takesName)
    {
        // The list is empty or holds only nulls, so there is no type to look for the name in.
        if (takesName && item.Type.Shape == Shape.Null)
            return new BoundConstant(Value: null, item.Type);
        if (takesName && node is ScriptLiteral { Value: string path })
            return ReadPath(node, item, path);

        if (FunctionIn(node) is { } function)
        {
            var argument = new Argument(node) { Value = item };
            return binder.Calls.Bind(new Call(node, function, [argument]));
        }

        var what = takesName
            ? "a member's name that is not a constant"
            : "a function that is not written as @name or as 'do ... end'";
        return report.NotCompiled(node, what);
    }

    private static ScriptExpression? FunctionIn(ScriptExpression node) =>
        node switch
        {
            ScriptUnaryExpression { Operator: ScriptUnaryOperator.FunctionAlias } at => at.Right,
            ScriptAnonymousFunction => node,
            ScriptNestedExpression { Expression: ScriptAnonymousFunction } => node,
            _ => null,
        };

    /// <summary>Follows a path such as "item.site.name". A null on the way gives null.</summary>
    private BoundExpression ReadPath(ScriptNode node, BoundExpression item, string path)
    {
        var value = item;
        foreach (var member in path.Split('.'))
            value = binder.Members.ReadOrNull(node, value, member);
        return value;
    }
}
