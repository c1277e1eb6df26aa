using Scriban.Parsing;
using Scriban.Syntax;

namespace Calendaring.Shared.Parsing;

/// <summary>What the compiler and the interpreter both read from Scriban's syntax tree.</summary>
internal static class ScriptSyntax
{
    /// <summary>
    /// The node and all below it. Keeps its own stack, since a template may nest deeper than a
    /// thread can.
    /// </summary>
    public static IEnumerable<ScriptNode> NodesIn(ScriptNode root)
    {
        var pending = new Stack<ScriptNode>([root]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            yield return node;
            foreach (var child in node.Children.OfType<ScriptNode>())
                pending.Push(child);
        }
    }

    /// <summary>An expression as a message quotes it.</summary>
    public static string TextOf(ScriptExpression expression) => expression.ToString().Trim();

    /// <summary>Whether a <c>?.</c> in the chain makes an index of it null-safe too.</summary>
    public static bool IsConditional(ScriptExpression? expression) =>
        expression switch
        {
            ScriptMemberExpression { DotToken.TokenType: TokenType.QuestionDot } => true,
            ScriptMemberExpression member => IsConditional(member.Target),
            ScriptIndexerExpression indexer => IsConditional(indexer.Target),
            ScriptNestedExpression nested => IsConditional(nested.Expression),
            _ => false,
        };

    /// <summary>The key of a member in an object literal, written bare or in quotes.</summary>
    public static string NameOf(ScriptObjectMember member) =>
        member.Name switch
        {
            ScriptVariable bare => bare.Name,
            ScriptLiteral quoted => quoted.Value?.ToString() ?? "",
            _ => "",
        };

    /// <summary>The operator of <c>+=</c> and its like.</summary>
    public static ScriptBinaryOperator OperatorOf(ScriptAssignExpression assignment) =>
        assignment.EqualToken.TokenType switch
        {
            TokenType.PlusEqual => ScriptBinaryOperator.Add,
            TokenType.MinusEqual => ScriptBinaryOperator.Subtract,
            TokenType.AsteriskEqual => ScriptBinaryOperator.Multiply,
            TokenType.DivideEqual => ScriptBinaryOperator.Divide,
            TokenType.DoubleDivideEqual => ScriptBinaryOperator.DivideRound,
            _ => ScriptBinaryOperator.Modulus,
        };
}
