using Calendaring.Generators.Templates.Tree;
using Scriban.Syntax;
using Op = Scriban.Syntax.ScriptBinaryOperator;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>
/// Binds a pipe into more than a call, as in <c>events | array.size > 0</c>. As in Scriban, the
/// first call in the expression takes the piped value.
/// </summary>
internal sealed class PipeBinder(Binder binder)
{
    /// <summary>The calls that have a piped value coming, by their syntax.</summary>
    private readonly Dictionary<ScriptExpression, Call> waiting = [];

    /// <summary>Null if the target holds no call that could take the value.</summary>
    /// <param name="pipe">Its target is the expression, and its argument the piped value.</param>
    public BoundExpression? Bind(Call pipe)
    {
        if (pipe.Node != pipe.Target || FirstCallIn(pipe.Target) is not { } receiver)
            return null;

        waiting[receiver.Node] = receiver with
        {
            Arguments = [.. pipe.Arguments, .. receiver.Arguments],
        };
        var result = binder.Bind(pipe.Target);
        waiting.Remove(receiver.Node);
        return result;
    }

    /// <summary>The call with its piped value; null if nothing is piped to this node.</summary>
    public Call? TakeCall(ScriptExpression node)
    {
        if (!waiting.TryGetValue(node, out var call))
            return null;

        waiting.Remove(node);
        return call;
    }

    /// <summary>The operands that are always evaluated. No pipe reaches into parentheses.</summary>
    private static ScriptExpression?[] SureOperandsOf(ScriptExpression? node) =>
        node switch
        {
            ScriptBinaryExpression binary when MaySkipRight(binary) => [binary.Left],
            ScriptBinaryExpression binary => [binary.Left, binary.Right],
            ScriptConditionalExpression choice => [choice.Condition],
            ScriptUnaryExpression unary => [unary.Right],
            ScriptMemberExpression member => [member.Target],
            ScriptIndexerExpression indexer => [indexer.Target],
            _ => [],
        };

    private static bool MaySkipRight(ScriptBinaryExpression binary) =>
        binary.Operator is Op.And or Op.Or or Op.EmptyCoalescing;

    /// <summary>Keeps its own stack, since a template may nest deeper than a thread can.</summary>
    private Call? FirstCallIn(ScriptExpression expression)
    {
        var pending = new Stack<ScriptExpression?>([expression]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            if (node is ScriptPipeCall)
                return null;
            if (binder.CallReader.Read(node) is { } call)
                return call;
            foreach (var operand in Enumerable.Reverse(SureOperandsOf(node)))
                pending.Push(operand);
        }
        return null;
    }
}
