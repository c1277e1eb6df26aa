using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// A C# condition: one test, or several joined by one operator. It knows its structure, so that it
/// can be written over as many lines as it needs.
/// </summary>
internal sealed class Condition
{
    /// <summary>The test itself, or the operator between <see cref="operands"/>.</summary>
    private readonly string text;

    private readonly Condition[] operands;

    private Condition(string text, Condition[] operands)
    {
        this.text = text;
        this.operands = operands;
    }

    private bool IsTest => operands.Length == 0;

    public static Condition Test(string code) => new(code, operands: []);

    /// <summary>Joins with "and", leaving out nulls.</summary>
    public static Condition All(params Condition?[] conditions) => Join("&&", conditions);

    /// <summary>Joins with "or", leaving out nulls.</summary>
    public static Condition Any(params Condition?[] conditions) => Join("||", conditions);

    /// <summary>Writes it on one line if it fits, or else with a line an operand.</summary>
    public void WriteTo(CodeWriter code)
    {
        if (IsTest || code.Fits(ToString()))
        {
            code.Line(ToString());
            return;
        }

        operands[0].WriteAsOperand(code, prefix: "");
        foreach (var operand in operands.Skip(1))
            operand.WriteAsOperand(code, prefix: $"{text} ");
    }

    /// <summary>The whole condition on one line.</summary>
    public override string ToString() =>
        IsTest ? text : string.Join($" {text} ", operands.Select(operand => operand.AsOperand()));

    private static Condition Join(string @operator, Condition?[] conditions)
    {
        var operands = conditions
            .OfType<Condition>()
            .SelectMany(condition => condition.text == @operator ? condition.operands : [condition])
            .ToArray();
        return operands is [var only] ? only : new Condition(@operator, operands);
    }

    private string AsOperand() => IsTest ? text : $"({this})";

    private void WriteAsOperand(CodeWriter code, string prefix)
    {
        var line = prefix + AsOperand();
        if (IsTest || code.Fits(line))
        {
            code.Line(line);
            return;
        }

        using (code.Block(header: null, open: $"{prefix}(", close: ")"))
            WriteTo(code);
    }
}
