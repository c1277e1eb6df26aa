using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>
/// Recognises the types of Vogen and StronglyTypedId. One generator cannot see what another adds,
/// so their attributes must tell. Both libraries add a <c>Value</c> and a <c>ToString</c>.
/// </summary>
internal static class GeneratedWrappers
{
    private const string Vogen = "Vogen";
    private const string VogenMarker = "ValueObjectAttribute";
    private const string TypedIds = "StronglyTypedIds";
    private const string TypedIdMarker = "StronglyTypedIdAttribute";

    public static bool Includes(ITypeSymbol type) =>
        (Marker(type, Vogen, VogenMarker) ?? Marker(type, TypedIds, TypedIdMarker)) is not null;

    /// <summary>
    /// The type of its value and its <see cref="Wrapper.Creation"/>; null if it is of neither
    /// library, or a template of the user's own decides.
    /// </summary>
    public static (ITypeSymbol Value, string Creation)? Find(
        INamedTypeSymbol type,
        Compilation compilation
    )
    {
        var assembly = type.ContainingAssembly;
        var compiledValue = type.FindValueMember("Value")?.ValueType();
        if (Marker(type, Vogen, VogenMarker) is { } valueObject)
        {
            var value = compiledValue
                ?? UnderlyingType(valueObject)
                ?? UnderlyingType(Marker(assembly, Vogen, "VogenDefaultsAttribute"))
                ?? compilation.GetSpecialType(SpecialType.System_Int32);
            return (value, $"{type.Code()}.From({Wrapper.Hole})");
        }

        if (Marker(type, TypedIds, TypedIdMarker) is not { } typedId)
            return null;

        var template = TemplateOf(typedId)
            ?? TemplateOf(Marker(assembly, TypedIds, "StronglyTypedIdDefaultsAttribute"))
            ?? "guid";
        return (compiledValue ?? BackingType(template, compilation)) is { } backing
            ? (backing, $"new {type.Code()}({Wrapper.Hole})")
            : null;
    }

    private static AttributeData? Marker(ISymbol owner, string @namespace, string name) =>
        owner
            .GetAttributes()
            .FirstOrDefault(found =>
                found.AttributeClass?.Name == name && found.AttributeClass.IsIn(@namespace)
            );

    /// <summary>From <c>[ValueObject&lt;T&gt;]</c> or <c>[ValueObject(typeof(T))]</c>.</summary>
    private static ITypeSymbol? UnderlyingType(AttributeData? attribute) =>
        attribute switch
        {
            { AttributeClass.TypeArguments: [var type] } => type,
            { ConstructorArguments: [{ Kind: TypedConstantKind.Type } first, ..] } => first.Value
                as ITypeSymbol,
            _ => null,
        };

    /// <summary>The name of the first template, be it an enum member or text.</summary>
    private static string? TemplateOf(AttributeData? attribute)
    {
        if (attribute?.ConstructorArguments is not [{ IsNull: false } first, ..])
            return null;
        if (first.Kind == TypedConstantKind.Array)
            return first.Values.FirstOrDefault().Value as string;

        var name = first
            .Type?.EnumMembers()
            .FirstOrDefault(member => Equals(member.ConstantValue, first.Value))
            ?.Name;
        return name == "Default" ? null : name;
    }

    /// <summary>The library's templates have names such as Int and "int-full".</summary>
    private static ITypeSymbol? BackingType(string template, Compilation compilation) =>
        template.Split('-')[0].ToUpperInvariant() switch
        {
            "GUID" => compilation.GetTypeByMetadataName("System.Guid"),
            "INT" => compilation.GetSpecialType(SpecialType.System_Int32),
            "LONG" => compilation.GetSpecialType(SpecialType.System_Int64),
            "STRING" or "NULLABLESTRING" => compilation.GetSpecialType(SpecialType.System_String),
            _ => null,
        };
}
