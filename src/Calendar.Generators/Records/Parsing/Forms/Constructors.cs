using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>Chooses the constructors that can make a blank object.</summary>
internal static class Constructors
{
    /// <summary>
    /// Those that ask for least come first. A struct's implicit one comes last, since it leaves
    /// text and lists null.
    /// </summary>
    public static IEnumerable<IMethodSymbol> Usable(INamedTypeSymbol type, Compilation compilation)
    {
        var visible = type.InstanceConstructors.Where(compilation.CanSee).ToList();
        return visible
            .Where(constructor => !constructor.IsRetired() && !constructor.WarnsOfTrimming())
            .Where(constructor => Needed(constructor).All(CanBeGiven))
            .Where(constructor => !visible.Exists(other => IsHiddenBy(constructor, other)))
            .OrderBy(constructor => type.IsValueType && constructor.IsImplicitlyDeclared)
            .ThenBy(constructor => Needed(constructor).Count());

        bool CanBeGiven(IParameterSymbol parameter) =>
            parameter.RefKind is RefKind.None or RefKind.In
            && compilation.CanName(parameter.Type)
            && !type.IsSameAs(parameter.Type);
    }

    /// <summary>
    /// Whether another generator may add a constructor, which takes the implicit one away. Such a
    /// generator needs a partial class, and is called for by an attribute of its own.
    /// </summary>
    public static bool MayBeReplaced(INamedTypeSymbol type) =>
        type is { IsValueType: false, InstanceConstructors: [{ IsImplicitlyDeclared: true }] }
        && type.DeclaringSyntaxReferences.Any(IsPartial)
        && type.GetMembers().Append(type).SelectMany(part => part.GetAttributes()).Any(IsUnknown);

    private static IEnumerable<IParameterSymbol> Needed(IMethodSymbol constructor) =>
        constructor.Parameters.Where(parameter => !parameter.IsOptional);

    /// <summary>Whether a call that leaves out its optional arguments fits the other too.</summary>
    private static bool IsHiddenBy(IMethodSymbol constructor, IMethodSymbol other)
    {
        if (constructor.IsSameAs(other) || !constructor.Parameters.Any(each => each.IsOptional))
            return false;

        var given = Needed(constructor).Select(parameter => parameter.Name).ToList();
        var takesAll = given.TrueForAll(name => other.Parameters.Any(each => each.Name == name));
        return takesAll && Needed(other).All(each => each.IsParams || given.Contains(each.Name));
    }

    private static bool IsPartial(SyntaxReference declaration) =>
        declaration.GetSyntax() is TypeDeclarationSyntax type
        && type.Modifiers.Any(SyntaxKind.PartialKeyword);

    private static bool IsUnknown(AttributeData attribute) =>
        attribute.AttributeClass?.NamespaceName()?.Split('.')[0]
            is not ("System" or "Microsoft" or "Calendaring");
}
