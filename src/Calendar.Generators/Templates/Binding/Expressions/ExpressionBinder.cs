using Calendaring.Generators.Templates.Binding.State;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding.Expressions;

/// <summary>Hands an expression to the binder for its kind.</summary>
internal sealed class ExpressionBinder(
    Binder binder,
    Cursor cursor,
    TypeSystem types,
    ValueChecks checks,
    Reporter report
)
{
    /// <summary>Others call <see cref="Binder.Bind"/>, which also limits the nesting.</summary>
    public BoundExpression Bind(ScriptExpression node)
    {
        // A bare name or a member can be a call too, so calls come first.
        var call = binder.Pipes.TakeCall(node) ?? binder.CallReader.Read(node);
        if (call is not null)
            return binder.Calls.Bind(call);

        return node switch
        {
            ScriptLiteral literal => binder.Literals.BindScalar(literal),
            ScriptArrayInitializerExpression list => binder.Literals.BindList(list),
            ScriptObjectInitializerExpression members => binder.Literals.BindObject(members),
            ScriptVariable { Name: "$" } => binder.ArgumentList.BindList(node),
            ScriptVariable variable => binder.Variables.Bind(variable),
            ScriptNestedExpression nested => binder.Bind(nested.Expression),
            ScriptInterpolatedStringExpression text => BindInterpolation(text),
            ScriptInterpolatedExpression part => binder.Bind(part.Expression),
            ScriptIsEmptyExpression test => Runtime.IsEmpty(binder.Bind(test.Target)),
            ScriptMemberExpression member => binder.Members.Bind(member),
            ScriptIndexerExpression indexer => binder.Indexers.Bind(indexer),
            ScriptIncrementDecrementExpression step => binder.Assignments.BindIncrement(step),
            ScriptUnaryExpression unary => binder.Operators.BindUnary(unary),
            ScriptBinaryExpression binary => binder.Operators.BindBinary(binary),
            ScriptConditionalExpression choice => BindConditional(choice),
            _ => report.NotCompiled(node, Describe(node)),
        };
    }

    /// <summary>Binds an operand that may not be evaluated.</summary>
    public BoundExpression BindMaybe(ScriptExpression? node) =>
        cursor.Maybe(() => binder.Bind(node));

    private static string Describe(ScriptExpression node) =>
        node switch
        {
            ScriptAssignExpression => "an assignment inside an expression",
            ScriptAnonymousFunction => "a 'do' function but as an argument of an array function",
            _ => $"'{ScriptSyntax.TextOf(node)}'",
        };

    private BoundExpression BindInterpolation(ScriptInterpolatedStringExpression text)
    {
        var parts = text.Parts.Select(part => checks.Printable(part, binder.Bind(part)));
        return Runtime.Concat([.. parts]);
    }

    private BoundConditional BindConditional(ScriptConditionalExpression choice)
    {
        var condition = binder.Bind(choice.Condition).AsCondition();
        var then = BindMaybe(choice.ThenValue);
        var otherwise = BindMaybe(choice.ElseValue);
        var type = types.Unify(then.Type, otherwise.Type);
        return new BoundConditional(condition, then.To(type), otherwise.To(type), type);
    }
}
