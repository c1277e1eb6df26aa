using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using static Calendaring.Generators.Support.CodeWriter;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>
/// Writes bound statements as C#, with <c>#line</c> directives that let a debugger step through the
/// template.
/// </summary>
internal sealed class StatementEmitter(CodeWriter code, string page, NameTable names)
{
    private readonly ExpressionEmitter expressions = new(page);

    /// <summary>
    /// The variable that holds the calling position; null in the template itself.
    /// </summary>
    private string? caller;

    public void Emit(Routine routine, bool isNested = true)
    {
        var outer = caller;
        caller = isNested ? names.For("caller", "caller") : null;
        code.Gap().Line("#line hidden");
        using (
            code.Block(
                $"{routine.Result?.Code ?? "void"} {routine.Name}({string.Join(", ", routine.Parameters.Select(parameter => $"{parameter.Type.Code} {parameter.Name}"))})"
            )
        )
        {
            if (isNested)
                code.Line($"var {caller} = {page}.Enter({Literal(routine.File)});");
            foreach (var variable in routine.Variables)
            {
                code.Line($"{variable.Type.Code} {variable.Name} = default;");
                if (variable.Flag is not null)
                    code.Line($"var {variable.Flag} = false;");
            }
            Emit(
                routine.Body,
                routine.Result is null
                && caller is not null
                && routine.Body.Statements is not [.., BoundReturn]
                    ? $"{page}.Leave({caller});"
                    : null
            );
        }
        caller = outer;
    }

    private void Emit(BoundBlock block, string? lastLine = null)
    {
        foreach (var statement in block.Statements)
            Emit(statement);
        if (lastLine is not null)
            code.Line(lastLine);
        foreach (var routine in block.Routines)
            Emit(routine);
    }

    private void Emit(BoundStatement statement)
    {
        switch (statement)
        {
            case BoundPosition position:
                EmitPosition(position);
                break;
            case BoundText text:
                code.Line($"{page}.WriteLiteral({Literal(text.Text)});");
                break;
            case BoundEvaluate { Value: (BoundCall or BoundNew) and var call }:
                code.Line($"{Code(call)};");
                break;
            case BoundEvaluate evaluate:
                code.Line($"_ = {Code(evaluate.Value)};");
                break;
            case BoundDeclare declare:
                code.Line($"var {declare.Name} = {Code(declare.Value)};");
                break;
            case BoundAssign { Variable: var variable } assign:
                code.Line(
                    $"{variable.Name} = {Code(assign.Value)};{(variable.Flag is null ? "" : $" {variable.Flag} = true;")}"
                );
                break;
            case BoundIf test:
                EmitBlock($"if ({Code(test.Condition)})", test.Then);
                if (test.Else is not null)
                    EmitBlock("else", test.Else);
                break;
            case BoundLoop loop:
                EmitBlock($"while ({Code(loop.Condition)})", loop.Body);
                break;
            case BoundJump jump:
                code.Line(jump.Keyword + ";");
                break;
            case BoundReturn { Value: { } value }:
                code.Line($"return {page}.Leave({caller}, {Code(value)});");
                break;
            case BoundReturn:
                if (caller is not null)
                    code.Line($"{page}.Leave({caller});");
                code.Line("return;");
                break;
        }
    }

    private void EmitBlock(string header, BoundBlock block)
    {
        using (code.Block(header))
            Emit(block);
    }

    /// <summary>
    /// The directive comes last, so that the statement itself is on the line that it names.
    /// </summary>
    private void EmitPosition(BoundPosition position)
    {
        if (position.CanFail)
            code.Line("#line hidden").Line($"{page}.At({position.Line}, {position.Column});");
        if (!TemplatePaths.IsBuiltIn(position.Path) && position.Path.IndexOf('"') < 0)
            code.Line($"#line {position.Line} \"{position.Path}\"");
    }

    private string Code(BoundExpression expression) => expressions.Emit(expression);
}
