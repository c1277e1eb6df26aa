using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using static Calendaring.Generators.Templates.Emit.Fragment;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>Writes a template, an include or a function as a C# local function.</summary>
/// <param name="code">Where to write.</param>
/// <param name="imports">Shortens the names of types.</param>
/// <param name="names">The names that are taken in the method.</param>
/// <param name="page">The name of the render's TemplateWriter.</param>
/// <param name="expressions">Writes its expressions.</param>
/// <param name="isNested">
/// Whether something else of the render calls it. It then notes its file for faults, and restores
/// the caller's position as it returns.
/// </param>
internal sealed class RoutineEmitter(
    MappedWriter code,
    Imports imports,
    NameTable names,
    string page,
    ExpressionEmitter expressions,
    bool isNested
)
{
    private static readonly Fragment NextCommentLine = new Break(" ", lineStart: "// ");

    /// <summary>The variable that holds the caller's position.</summary>
    private string Caller => names.ForMethod("caller");

    /// <summary>As a parameter, the writer stays in a register. Captured, each use would load it.</summary>
    private Fragment PageDeclaration =>
        $"{imports.Shorten(TemplateType.Services + "TemplateWriter")} {page}";

    public void Emit(Routine routine, string? attribute = null)
    {
        code.Gap();
        code.Line(Comment(routine));
        if (attribute is not null)
            code.Line(attribute);

        var result = routine.Result is null ? "void" : imports.Shorten(routine.Result.Code);
        var parameters = routine.Parameters.Select(Declaration).Prepend(PageDeclaration);
        code.Block(List($"{result} {routine.Name}(", parameters, ")"), () => EmitBody(routine));
    }

    private static Fragment Comment(Routine routine)
    {
        var file = CodeWriter.Literal(routine.File);
        if (routine.CallSite is not { } site)
            return $"// The template {file}.";

        var what = site.Function is null
            ? $"// The template {file}, as included"
            : $"// The function '{site.Function}' of {file}, as called";
        return Group(
            what,
            NextCommentLine,
            $"on line {site.Line} of {CodeWriter.Literal(site.File)}."
        );
    }

    private Fragment Declaration(Parameter parameter) =>
        $"{imports.Shorten(parameter.Type.Code)} {parameter.Name}";

    private void EmitBody(Routine routine)
    {
        if (isNested)
            code.Line($"var {Caller} = {page}.Enter({CodeWriter.Literal(routine.File)});");

        foreach (var variable in routine.Variables)
        {
            code.Line($"{imports.Shorten(variable.Type.Code)} {variable.Name} = default;");
            if (variable.Flag is not null)
                code.Line($"var {variable.Flag} = false;");
        }
        code.Gap();

        // At the very end, a function that gives nothing needs no 'return'.
        var statements = routine.Body.Statements;
        var endsInBareReturn = isNested && statements is [.., BoundReturn { Value: null }];
        EmitStatements(endsInBareReturn ? statements.Take(statements.Count - 1) : statements);
        if (isNested && routine.Result is null)
        {
            code.Gap();
            EmitLeave();
        }

        EmitRoutines(routine.Body);
    }

    private void EmitBlock(Fragment header, BoundBlock block) => code.Block(header, () =>
        {
            EmitStatements(block.Statements);
            EmitRoutines(block);
        });

    private void EmitRoutines(BoundBlock block)
    {
        foreach (var routine in block.Routines)
            new RoutineEmitter(code, imports, names, page, expressions, isNested: true).Emit(
                routine
            );
    }

    private void EmitStatements(IEnumerable<BoundStatement> statements)
    {
        foreach (var statement in statements)
            Emit(statement);
    }

    private void Emit(BoundStatement statement)
    {
        switch (statement)
        {
            case BoundPosition position:
                EmitPosition(position);
                break;
            case BoundText text:
                code.Line(List($"{page}.WriteLiteral(", [Literals.Breakable(text.Text)], ");"));
                break;
            case BoundEvaluate { Value: BoundCall call }:
                code.Line(expressions.Emit(call), ";");
                break;
            case BoundEvaluate evaluate:
                code.Line("_ = ", expressions.Emit(evaluate.Value), ";");
                break;
            case BoundDeclare declare:
                code.Line($"var {declare.Name} = ", expressions.Emit(declare.Value), ";");
                break;
            case BoundAssign assign:
                EmitAssignment(assign.Variable, assign.Value);
                break;
            case BoundIf test:
                EmitIf(test);
                break;
            case BoundLoop loop:
                EmitBlock(Header("while", loop.Condition), loop.Body);
                code.Gap();
                break;
            case BoundJump jump:
                code.Line(jump.Keyword + ";");
                break;
            case BoundReturn exit:
                EmitReturn(exit.Value);
                break;
        }
    }

    private void EmitPosition(BoundPosition position)
    {
        if (position.CanFail)
        {
            code.Gap();
            code.HiddenLine($"{page}.At({position.Line}, {position.Column});");
        }
        code.MapNextLine(position);
    }

    private void EmitAssignment(Variable variable, BoundExpression value)
    {
        code.Line($"{variable.Name} = ", expressions.EmitConverted(value), ";");
        if (variable.Flag is not null)
            code.Line($"{variable.Flag} = true;");
    }

    private void EmitIf(BoundIf test)
    {
        EmitBlock(Header("if", test.Condition), test.Then);
        if (test.Else is not null)
            EmitBlock("else", test.Else);
        code.Gap();
    }

    private Fragment Header(string keyword, BoundExpression condition) =>
        List($"{keyword} (", [expressions.Emit(condition)], ")");

    private void EmitReturn(BoundExpression? value)
    {
        if (value is not null)
        {
            code.Line(List($"return {page}.Leave(", [Caller, expressions.Emit(value)], ");"));
            return;
        }

        if (isNested)
            EmitLeave();
        code.Line("return;");
    }

    private void EmitLeave() => code.Line($"{page}.Leave({Caller});");
}
