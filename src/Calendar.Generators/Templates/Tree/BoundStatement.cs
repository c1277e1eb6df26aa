namespace Calendaring.Generators.Templates.Tree;

/// <summary>A statement whose expressions are bound.</summary>
internal abstract record BoundStatement;

/// <summary>
/// Says that the statements after it come from this place in a template. Lines and columns count
/// from 1. If the statements can fail, the render notes the place for their faults.
/// </summary>
internal sealed record BoundPosition(string Path, string Name, int Line, int Column, bool CanFail)
    : BoundStatement;

/// <summary>Writes the template's own text, which is never escaped.</summary>
internal sealed record BoundText(string Text) : BoundStatement;

/// <summary>Evaluates a value and drops it.</summary>
internal sealed record BoundEvaluate(BoundExpression Value) : BoundStatement;

/// <summary>Gives a template's variable a value of its type.</summary>
internal sealed record BoundAssign(Variable Variable, BoundExpression Value) : BoundStatement;

/// <summary>Declares a C# local that is assigned only here.</summary>
internal sealed record BoundDeclare(string Name, BoundExpression Value) : BoundStatement;

/// <summary>An <c>if</c>, or one <c>when</c> of a <c>case</c>.</summary>
internal sealed record BoundIf(BoundExpression Condition, BoundBlock Then, BoundBlock? Else = null)
    : BoundStatement;

/// <summary>A loop that runs while its condition holds. The body reads the current item.</summary>
internal sealed record BoundLoop(BoundExpression Condition, BoundBlock Body) : BoundStatement;

/// <summary>A <c>break</c> or a <c>continue</c>.</summary>
internal sealed record BoundJump(string Keyword) : BoundStatement;

/// <summary>Leaves the routine, with a value if it gives one.</summary>
internal sealed record BoundReturn(BoundExpression? Value) : BoundStatement;
