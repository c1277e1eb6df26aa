using System.Globalization;
using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>
/// Spells an attribute's argument in C# of the same type. The result is null if generated code
/// cannot name a part of it.
/// </summary>
internal sealed class ConstantReader(Compilation compilation)
{
    public Recipe? Read(TypedConstant constant) =>
        Spell(constant) is { } code ? new Recipe.Verbatim(code) : null;

    /// <summary>The same, with exactly the given type.</summary>
    public Recipe? ReadAs(ITypeSymbol type, TypedConstant constant)
    {
        if (Spell(constant) is not { } code || !compilation.CanName(type))
            return null;

        var needsCast = constant.IsNull || type.SpecialType == SpecialType.System_Object;
        return needsCast
            ? new Recipe.AroundType("(", type.Code(), $")({code})")
            : new Recipe.Verbatim(code);
    }

    private static string Primitive(object value) =>
        value switch
        {
            double number => Real(number, "double", Invariant($"{number:R}D")),
            float number => Real(number, "float", Invariant($"{number:R}F")),
            long => Invariant($"{value}L"),
            ulong => Invariant($"{value}UL"),
            uint => Invariant($"{value}U"),
            short => Invariant($"(short){value}"),
            ushort => Invariant($"(ushort){value}"),
            sbyte => Invariant($"(sbyte){value}"),
            byte => Invariant($"(byte){value}"),
            _ => SymbolDisplay.FormatPrimitive(value, true, useHexadecimalNumbers: false),
        };

    private static string Real(double number, string keyword, string literal) =>
        number switch
        {
            double.NaN => $"{keyword}.NaN",
            double.PositiveInfinity => $"{keyword}.PositiveInfinity",
            double.NegativeInfinity => $"{keyword}.NegativeInfinity",
            _ => literal,
        };

    private static string Invariant(FormattableString text) =>
        text.ToString(CultureInfo.InvariantCulture);

    private static string EnumValue(ITypeSymbol type, object value) =>
        type.EnumMembers().FirstOrDefault(field => value.Equals(field.ConstantValue)) is { } member
            ? $"{type.Code()}.{CodeWriter.Identifier(member.Name)}"
            : $"({type.Code()})({Primitive(value)})";

    private string? Spell(TypedConstant constant)
    {
        if (constant.Kind == TypedConstantKind.Error)
            return null;
        if (constant.IsNull)
            return "null";
        if (constant.Type is not { } type || !compilation.CanName(type))
            return null;

        return constant.Kind switch
        {
            TypedConstantKind.Array => Array(type, constant.Values),
            TypedConstantKind.Enum => EnumValue(type, constant.Value!),
            TypedConstantKind.Type => TypeOf((ITypeSymbol)constant.Value!),
            _ => Primitive(constant.Value!),
        };
    }

    private string? TypeOf(ITypeSymbol type) =>
        compilation.CanName(type) ? $"typeof({type.Code()})" : null;

    private string? Array(ITypeSymbol type, IEnumerable<TypedConstant> values)
    {
        var items = values.Select(Spell).ToList();
        var name = type.WithoutNullable().Code();
        return items.Contains(null) ? null : $"new {name} {{ {string.Join(", ", items)} }}";
    }
}
