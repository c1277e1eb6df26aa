using Calendaring.Generators.Templates.Types;

namespace Calendaring.Generators.Templates.Tree;

/// <summary>
/// An expression whose names and operators are resolved, and whose conversions are spelt out.
/// </summary>
internal abstract record BoundExpression(TemplateType Type);

/// <summary>Stands where an error was reported, or where a later pass will know more.</summary>
internal sealed record BoundUnknown() : BoundExpression(TemplateType.Unknown);

/// <summary>Null, true or false, a number or a string.</summary>
internal sealed record BoundConstant(object? Value, TemplateType Type) : BoundExpression(Type);

/// <summary>Null, as the type holds it.</summary>
internal sealed record BoundDefault(TemplateType Type) : BoundExpression(Type);

/// <summary>A named value of one of the program's enums.</summary>
internal sealed record BoundEnumMember(ITypeSymbol Enum, string Name, TemplateType Type)
    : BoundExpression(Type);

/// <summary>A C# parameter or local.</summary>
internal sealed record BoundName(string Code, TemplateType Type) : BoundExpression(Type);

/// <summary>The render's TemplateWriter.</summary>
internal sealed record BoundPage() : BoundExpression(TemplateType.Any);

/// <summary>A C# property or field, which is read with <c>?.</c> if it is conditional.</summary>
internal sealed record BoundMember(
    BoundExpression Target,
    string Name,
    TemplateType Type,
    bool IsConditional = false
) : BoundExpression(Type);

/// <summary>A C# indexer.</summary>
internal sealed record BoundIndex(BoundExpression Target, BoundExpression Index, TemplateType Type)
    : BoundExpression(Type);

/// <summary>The operand, or a fault that quotes its text if it is null.</summary>
internal sealed record BoundNullCheck(BoundExpression Operand, string Text)
    : BoundExpression(Operand.Type.NotNull);

/// <summary>An operand that has been tested for null already.</summary>
internal sealed record BoundNotNull(BoundExpression Operand)
    : BoundExpression(Operand.Type.NotNull);

/// <summary>Whether the operand is null, however its type holds that.</summary>
internal sealed record BoundIsNull(BoundExpression Operand) : BoundExpression(TemplateType.Boolean);

/// <summary>The opposite of a condition.</summary>
internal sealed record BoundNot(BoundExpression Operand) : BoundExpression(TemplateType.Boolean);

/// <summary>Throws where a value was expected.</summary>
internal sealed record BoundFault(string Message, TemplateType Type) : BoundExpression(Type);

/// <summary>
/// A call of a method of the target, or, with no target, of a static method or a local function.
/// </summary>
internal sealed record BoundCall(
    BoundExpression? Target,
    string Method,
    IReadOnlyList<BoundExpression> Arguments,
    TemplateType Type
) : BoundExpression(Type);

/// <summary>A call of a constructor.</summary>
internal sealed record BoundNew(
    string TypeCode,
    IReadOnlyList<BoundExpression> Arguments,
    TemplateType Type
) : BoundExpression(Type);

/// <summary>An argument that names its C# parameter.</summary>
internal sealed record BoundNamedArgument(string Name, BoundExpression Value)
    : BoundExpression(Value.Type);

/// <summary>A variable that is passed by reference.</summary>
internal sealed record BoundRefArgument(BoundExpression Value) : BoundExpression(Value.Type);

/// <summary>A binary operator of C#.</summary>
internal sealed record BoundOperator(
    BoundExpression Left,
    string Operator,
    BoundExpression Right,
    TemplateType Type
) : BoundExpression(Type);

/// <summary>One of two values, which are of the same type.</summary>
internal sealed record BoundConditional(
    BoundExpression Condition,
    BoundExpression Then,
    BoundExpression Else,
    TemplateType Type
) : BoundExpression(Type);

/// <summary>Names a value, so that the body can use it twice.</summary>
internal sealed record BoundLet(string Name, BoundExpression Value, BoundExpression Body)
    : BoundExpression(Body.Type);

/// <summary>A C# cast. One that is implicit is written only where C# needs to be told.</summary>
internal sealed record BoundCast(
    BoundExpression Operand,
    string TypeCode,
    TemplateType Type,
    bool IsImplicit = false
) : BoundExpression(Type);

/// <summary>A list of boxed items.</summary>
internal sealed record BoundList(IReadOnlyList<BoundExpression> Items, TemplateType Type)
    : BoundExpression(Type);

/// <summary>A dictionary of boxed values.</summary>
internal sealed record BoundObject(IReadOnlyList<BoundEntry> Entries, TemplateType Type)
    : BoundExpression(Type);

/// <summary>One member of a <see cref="BoundObject"/>.</summary>
internal sealed record BoundEntry(string Name, BoundExpression Value);

/// <summary>A function from one boxed value to another.</summary>
internal sealed record BoundLambda(string Parameter, BoundExpression Body)
    : BoundExpression(TemplateType.Any);
