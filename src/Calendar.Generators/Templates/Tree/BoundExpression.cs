using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Tree;

/// <summary>
/// An expression whose names and operators are resolved, and whose conversions are spelt out.
/// </summary>
internal abstract record BoundExpression(TemplateType Type);

/// <summary>Stands where an error was reported, or where a later pass will know more.</summary>
internal sealed record BoundUnknown() : BoundExpression(TemplateType.Unknown);

internal sealed record BoundConstant(object? Value, TemplateType Type) : BoundExpression(Type);

/// <summary>
/// A C# name that needs no more checking: a parameter, a loop's item, an enum member.
/// </summary>
internal sealed record BoundName(string Code, TemplateType Type) : BoundExpression(Type);

/// <summary>The render's TemplateWriter.</summary>
internal sealed record BoundPage() : BoundExpression(TemplateType.Any);

internal sealed record BoundMember(
    BoundExpression Target,
    string Name,
    TemplateType Type,
    bool IsConditional = false
) : BoundExpression(Type);

internal sealed record BoundIndex(BoundExpression Target, BoundExpression Index, TemplateType Type)
    : BoundExpression(Type);

/// <summary>The operand, or a fault that quotes it if it is null.</summary>
internal sealed record BoundNullCheck(BoundExpression Operand, string Text)
    : BoundExpression(Operand.Type with { CanBeNull = false });

internal sealed record BoundIsNull(BoundExpression Operand) : BoundExpression(TemplateType.Boolean);

internal sealed record BoundNot(BoundExpression Operand) : BoundExpression(TemplateType.Boolean);

internal sealed record BoundFault(string Message, TemplateType Type) : BoundExpression(Type);

/// <summary>
/// A call of a method of the target, or, with no target, of a static method, a constructor or a
/// local function.
/// </summary>
internal sealed record BoundCall(
    BoundExpression? Target,
    string Method,
    IReadOnlyList<BoundExpression> Arguments,
    TemplateType Type
) : BoundExpression(Type);

/// <summary>An argument with something before it: a parameter's name, or <c>ref</c>.</summary>
internal sealed record BoundArgument(string Prefix, BoundExpression Value)
    : BoundExpression(Value.Type);

internal sealed record BoundOperator(
    BoundExpression Left,
    string Operator,
    BoundExpression Right,
    TemplateType Type
) : BoundExpression(Type);

internal sealed record BoundConditional(
    BoundExpression Condition,
    BoundExpression Then,
    BoundExpression Else,
    TemplateType Type
) : BoundExpression(Type);

/// <summary>Names a value, so that the body can use it twice.</summary>
internal sealed record BoundLet(string Name, BoundExpression Value, BoundExpression Body)
    : BoundExpression(Body.Type);

internal sealed record BoundCast(BoundExpression Operand, string Code, TemplateType Type)
    : BoundExpression(Type);

internal sealed record BoundList(IReadOnlyList<BoundExpression> Items, TemplateType Type)
    : BoundExpression(Type);

internal sealed record BoundObject(
    IReadOnlyList<(string Name, BoundExpression Value)> Members,
    TemplateType Type
) : BoundExpression(Type);

internal sealed record BoundLambda(string Parameter, BoundExpression Body)
    : BoundExpression(TemplateType.Any);
