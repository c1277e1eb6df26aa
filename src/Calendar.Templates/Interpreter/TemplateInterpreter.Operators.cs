using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;
using Op = Scriban.Syntax.ScriptBinaryOperator;

namespace Calendaring.Templates.Interpreter;

// The nodes whose meaning compiled templates share. Scriban evaluates all others.
internal sealed partial class TemplateInterpreter
{
    private readonly Stack<object?> caseValues = [];

    private object? EvaluateNode(ScriptNode? node, bool aliasReturnedFunction) =>
        node switch
        {
            ScriptIsEmptyExpression test => Operators.IsEmpty(Evaluate(test.Target!)),
            ScriptMemberExpression member => CallIfFunction(
                member,
                ReadMember(member),
                aliasReturnedFunction
            ),
            ScriptIndexerExpression indexer => CallIfFunction(
                indexer,
                ReadIndex(indexer),
                aliasReturnedFunction
            ),
            ScriptBinaryExpression { Operator: Op.EmptyCoalescing } binary => Evaluate(binary.Left!)
                ?? Evaluate(binary.Right!),
            ScriptBinaryExpression
            {
                Operator: Op.CompareEqual or Op.CompareNotEqual,
                Right: ScriptLiteral { Value: string name }
            } binary => Calculate(
                binary.Operator,
                CheckEnumName(Evaluate(binary.Left!), name),
                name
            ),
            ScriptBinaryExpression { Operator: not (Op.And or Op.Or) } binary => Calculate(
                binary.Operator,
                Evaluate(binary.Left!),
                Evaluate(binary.Right!)
            ),
            ScriptIncrementDecrementExpression step => Increment(step),
            ScriptUnaryExpression { Operator: ScriptUnaryOperator.Negate } unary => (
                -Number.Unbox(Evaluate(unary.Right!))
            ).Box(),
            ScriptUnaryExpression { Operator: ScriptUnaryOperator.Plus } unary => Number
                .Unbox(Evaluate(unary.Right!))
                .Box(),
            ScriptAssignExpression { EqualToken.TokenType: not TokenType.Equal } assignment =>
                Update(assignment),
            ScriptInterpolatedStringExpression text => Page.Concat([
                    .. text.Parts.Select(part => Page.ToMarkup(Evaluate(part))),
                ])
                .Box(),
            ScriptObjectInitializerExpression literal => MakeObject(literal),
            ScriptNestedExpression { Expression: ScriptAnonymousFunction function }
                when IsGivenToArrayFunction(node) => Evaluate(function, true),
            ScriptCaptureStatement capture => Capture(capture),
            ScriptCaseStatement choice => Choose(choice),
            ScriptWhenStatement branch => Evaluate(
                branch.Values.Any(value =>
                    Operators.AreEqual(Page, caseValues.Peek(), Evaluate(value))
                )
                    ? branch.Body
                    : branch.Next,
                false
            ),
            _ => base.Evaluate(node, aliasReturnedFunction),
        };

    /// <summary>
    /// Scriban would call a function in parentheses there, with no item, unless it has an @.
    /// </summary>
    private static bool IsGivenToArrayFunction(ScriptNode argument) =>
        (argument.Parent as ScriptNamedArgument ?? argument).Parent?.Parent
            is ScriptFunctionCall
            {
                Target: ScriptMemberExpression { Target: ScriptVariable { Name: "array" } }
            };

    /// <summary>A misspelt name would never be equal, and nobody would notice.</summary>
    private object? CheckEnumName(object? value, string name) =>
        value is Enum && !Enum.IsDefined(value.GetType(), name)
            ? throw Page.Fault(
                $"'{value.GetType().Name}' has no member '{name}'.{Names.DidYouMean(name, Enum.GetNames(value.GetType()))}"
            )
            : value;

    private object? Calculate(Op op, object? left, object? right) =>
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
            Op.Subtract => (Number.Unbox(left) - Number.Unbox(right)).Box(),
            Op.Divide => (Number.Unbox(left) / Number.Unbox(right)).Box(),
            Op.DivideRound => Number.DivideWhole(Number.Unbox(left), Number.Unbox(right)).Box(),
            Op.Modulus => (Number.Unbox(left) % Number.Unbox(right)).Box(),
            Op.RangeInclude or Op.RangeExclude => new NumberRange(
                Page,
                Number.Unbox(left),
                Number.Unbox(right),
                op == Op.RangeInclude
            ),
            _ => ScriptBinaryExpression.Evaluate(this, CurrentSpan, op, left, right),
        };

    private object? Update(ScriptAssignExpression assignment)
    {
        SetValue(
            assignment.Target,
            Calculate(
                ScriptSyntax.OperatorOf(assignment),
                Evaluate(assignment.Target!),
                Evaluate(assignment.Value!)
            )
        );
        return null;
    }

    private object? Increment(ScriptIncrementDecrementExpression step)
    {
        var value = Number.Unbox(Evaluate(step.Right!));
        var result = Number.Increment(
            ref value,
            step.Operator == ScriptUnaryOperator.Increment ? 1 : -1,
            step.Post
        );
        SetValue(step.Right, value.Box());
        return result.Box();
    }

    /// <summary>
    /// Scriban would let each member hide the variable of its name from the members after it.
    /// </summary>
    private ScriptObject MakeObject(ScriptObjectInitializerExpression literal)
    {
        var result = new ScriptObject();
        foreach (var member in literal.Members)
            result[ScriptSyntax.NameOf(member)] = Evaluate(member.Value!);
        return result;
    }

    /// <summary>Returns the value of a <c>ret</c> inside it, as other statements do.</summary>
    private object? Capture(ScriptCaptureStatement capture)
    {
        var start = Page.BeginCapture();
        var result = Evaluate(capture.Body, false);
        SetValue(capture.Target, Page.EndCapture(start));
        return result;
    }

    private object? Choose(ScriptCaseStatement choice)
    {
        caseValues.Push(Evaluate(choice.Value, false));
        var result = Evaluate(choice.Body, false);
        caseValues.Pop();
        return result;
    }
}
