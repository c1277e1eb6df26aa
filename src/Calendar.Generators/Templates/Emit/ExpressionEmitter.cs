using System.Globalization;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using static Calendaring.Generators.Support.CodeWriter;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>Writes a bound expression as C#.</summary>
internal sealed class ExpressionEmitter(string page)
{
    public string Emit(BoundExpression expression) =>
        expression switch
        {
            BoundConstant constant => Constant(constant.Value),
            BoundName name => name.Code,
            BoundDefault value => $"default({value.Type.Code})",
            BoundEnumMember member => $"{member.Enum.Code()}.{Identifier(member.Name)}",
            BoundNotNull known => NullCheck(new BoundNullCheck(known.Operand, "")),
            BoundNew creation =>
                $"new {creation.TypeCode}({string.Join(", ", creation.Arguments.Select(Emit))})",
            BoundPage => page,
            BoundMember member =>
                $"{Operand(member.Target)}{(member.IsConditional ? "?." : ".")}{Identifier(member.Name)}",
            BoundIndex index => $"{Operand(index.Target)}[{Emit(index.Index)}]",
            BoundNullCheck check => NullCheck(check),
            BoundIsNull test => IsNull(test.Operand, isNegated: false),
            BoundNot { Operand: BoundIsNull test } => IsNull(test.Operand, isNegated: true),
            BoundNot { Operand: BoundNot twice } => Emit(twice.Operand),
            BoundNot { Operand: BoundOperator { Operator: "==" } test } => Emit(
                test with
                {
                    Operator = "!=",
                }
            ),
            BoundNot not => "!" + Operand(not.Operand),
            BoundFault fault => $"{page}.Fail<{fault.Type.Code}>({Literal(fault.Message)})",
            BoundCall call =>
                $"{(call.Target is null ? "" : Operand(call.Target) + ".")}{call.Method}({Arguments(call)})",
            BoundNamedArgument argument => $"{Identifier(argument.Name)}: {Emit(argument.Value)}",
            BoundRefArgument argument => "ref " + Emit(argument.Value),
            BoundOperator binary =>
                $"{Operand(binary.Left)} {binary.Operator} {Operand(binary.Right)}",
            BoundConditional choice =>
                $"{Operand(choice.Condition)} ? {Operand(choice.Then)} : {Operand(choice.Else)}",
            BoundLet let => $"{Operand(let.Value)} switch {{ var {let.Name} => {Emit(let.Body)} }}",
            BoundCast cast => $"({cast.TypeCode}){Operand(cast.Operand)}",
            BoundList list =>
                $"({list.Type.Code})new object[] {{ {string.Join(", ", list.Items.Select(Emit))} }}",
            BoundObject literal =>
                $"new {literal.Type.Code} {{ {string.Join(", ", literal.Entries.Select(member => $"[{Literal(member.Name)}] = {Emit(member.Value)}"))} }}",
            BoundLambda lambda => $"{lambda.Parameter} => {Emit(lambda.Body)}",
            _ => "default",
        };

    private static string Constant(object? value) =>
        value switch
        {
            null => "(object)null",
            bool flag => flag ? "true" : "false",
            string text => Literal(text),
            double number => number.ToString("R", CultureInfo.InvariantCulture) + "d",
            float number => number.ToString("R", CultureInfo.InvariantCulture) + "f",
            decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    /// <summary>In parentheses, unless it binds as tightly as a member access.</summary>
    private string Operand(BoundExpression expression) =>
        Emit(expression) is var code
        && code[0] is not ('-' or '(')
        && expression
            is BoundConstant
                or BoundName
                or BoundDefault
                or BoundEnumMember
                or BoundNew
                or BoundPage
                or BoundMember { IsConditional: false }
                or BoundIndex
                or BoundCall
                or BoundFault
            ? code
            : $"({code})";

    /// <summary>
    /// Concat takes a span, which older compilers cannot make from a list of arguments.
    /// </summary>
    private string Arguments(BoundCall call) =>
        string.Join(", ", call.Arguments.Select(Emit)) is var list
        && call is { Target: BoundPage, Method: "Concat" }
            ? $"[{list}]"
            : list;

    private string IsNull(BoundExpression value, bool isNegated) =>
        value.Type switch
        {
            { Shape: Shape.Number } => $"{(isNegated ? "" : "!")}{Operand(value)}.HasValue",
            { Shape: Shape.Markup } => $"{Operand(value)}.Text is {(isNegated ? "not " : "")}null",
            { CanBeNull: false, Shape: not Shape.Null } => isNegated
                ? $"{Operand(value)} is var _"
                : $"!({Operand(value)} is var _)",
            _ => $"{Operand(value)} is {(isNegated ? "not " : "")}null",
        };

    /// <summary>With no text to quote, the operand has been tested already.</summary>
    private string NullCheck(BoundNullCheck check) =>
        check.Operand.Type switch
        {
            { Shape: Shape.Number } => Emit(check.Operand),
            { Shape: Shape.Markup } =>
                $"({check.Type.Code})({Operand(check.Operand)}.Text ?? throw {page}.NullFault({Literal(check.Text)}))",
            var type when check.Text.Length == 0 => Emit(check.Operand)
                + (type.Code.EndsWith("?", StringComparison.Ordinal) ? ".Value" : ""),
            _ => $"{Operand(check.Operand)} ?? throw {page}.NullFault({Literal(check.Text)})",
        };
}
