using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>
/// Reads validation attributes as C# that makes them again. If one cannot be made, the result is
/// null, since a form must not go without a rule.
/// </summary>
internal sealed class RuleReader(Compilation compilation)
{
    private readonly ConstantReader constants = new(compilation);

    public List<FormRule>? OfRecord(ITypeSymbol type) => OfMember(Annotations.OfType(type), type);

    public List<FormRule>? OfMember(List<AttributeData> annotations, ITypeSymbol owner)
    {
        var rules = annotations.Where(IsRule).Select(rule => Read(rule, owner)).ToList();
        return rules.Contains(null) ? null : [.. rules.OfType<FormRule>().Distinct()];
    }

    private static bool IsRule(AttributeData attribute) => Is(attribute, "ValidationAttribute");

    private static bool Is(AttributeData attribute, string className) =>
        attribute.AttributeClass!.Lineage().Any(level => level.IsAnnotation(className));

    /// <summary>The compiler leaves out an argument that names what a generator adds.</summary>
    private static bool HasAllArguments(AttributeData attribute, IMethodSymbol constructor)
    {
        var syntax = attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;
        var named = syntax?.ArgumentList?.Arguments.Count(each => each.NameEquals is not null) ?? 0;
        return attribute.NamedArguments.Length >= named
            && attribute.ConstructorArguments.Length == constructor.Parameters.Length;
    }

    /// <summary>[Compare] finds the other property by reflection.</summary>
    private static string? LooksInto(AttributeData attribute, ITypeSymbol owner)
    {
        var isClosed = !owner.Parts().Any(part => part is ITypeParameterSymbol);
        return isClosed && Is(attribute, "CompareAttribute") ? owner.Code() : null;
    }

    private FormRule? Read(AttributeData attribute, ITypeSymbol owner)
    {
        if (attribute is not { AttributeClass: { } type, AttributeConstructor: { } constructor })
            return null;

        var canBeCalled = compilation.CanName(type) && compilation.CanSee(constructor);
        if (!canBeCalled || !HasAllArguments(attribute, constructor))
            return null;

        var arguments = attribute
            .ConstructorArguments.Zip(constructor.Parameters, Argument)
            .ToEquatableArray();
        var members = attribute
            .NamedArguments.Select(named => Part(named.Key, constants.Read(named.Value)))
            .ToEquatableArray();
        if (arguments.Concat(members).Contains(null))
            return null;

        var recipe = new Recipe.New(type.Code(), arguments!, members!);
        return new FormRule(recipe, constructor.WarnsOfTrimming(), LooksInto(attribute, owner));
    }

    private static Recipe.Part? Part(string? name, Recipe? value) =>
        value is null ? null : new Recipe.Part(name, value);

    /// <summary>It has the parameter's own type, so that no other overload is chosen.</summary>
    private Recipe.Part? Argument(TypedConstant constant, IParameterSymbol parameter) =>
        Part(name: null, constants.ReadAs(parameter.Type, constant));
}
