using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Tree;

internal abstract record BoundStatement;

/// <param name="Statements">In order.</param>
/// <param name="Routines">
/// The includes and functions that they call, each made for its own call.
/// </param>
internal sealed record BoundBlock(List<BoundStatement> Statements, List<Routine> Routines);

/// <summary>Says that the statements after it come from this place in a template.</summary>
internal sealed record BoundPosition(string Path, int Line, int Column, bool CanFail)
    : BoundStatement;

internal sealed record BoundText(string Text) : BoundStatement;

internal sealed record BoundEvaluate(BoundExpression Value) : BoundStatement;

internal sealed record BoundAssign(Variable Variable, BoundExpression Value) : BoundStatement;

internal sealed record BoundDeclare(string Name, BoundExpression Value) : BoundStatement;

internal sealed record BoundIf(BoundExpression Condition, BoundBlock Then, BoundBlock? Else)
    : BoundStatement;

/// <summary>A loop that runs while its condition holds. The body reads the current item.</summary>
internal sealed record BoundLoop(BoundExpression Condition, BoundBlock Body) : BoundStatement;

/// <summary>A <c>break</c> or a <c>continue</c>.</summary>
internal sealed record BoundJump(string Keyword) : BoundStatement;

/// <summary>Leaves the routine, with a value if it gives one.</summary>
internal sealed record BoundReturn(BoundExpression? Value) : BoundStatement;

/// <summary>A template, an included file or a function, as a C# function.</summary>
/// <param name="Name">The function's name.</param>
/// <param name="File">The template's name, for faults.</param>
/// <param name="Parameters">Their declarations.</param>
/// <param name="Result">Null for void.</param>
/// <param name="Variables">Those that live as long as one call.</param>
/// <param name="Body">The statements.</param>
internal sealed record Routine(
    string Name,
    string File,
    IReadOnlyList<string> Parameters,
    TemplateType? Result,
    IReadOnlyList<Variable> Variables,
    BoundBlock Body
);

/// <summary>A whole template, and the names that are taken in its method.</summary>
internal sealed record BoundTemplate(Routine Main, NameTable Names);
