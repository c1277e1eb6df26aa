using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Generators.Support;

/// <summary>Finds attributes, their arguments, and where they are written.</summary>
internal static class Attributes
{
    /// <summary>
    /// The library's attribute with this class name; null if the symbol lacks it.
    /// </summary>
    public static AttributeData? OurAttribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.IsOurs(name));

    /// <summary>The constructor's only argument, if that is a string.</summary>
    public static string? TextArgument(this AttributeData attribute) =>
        attribute.ConstructorArguments is [{ Value: string text }] ? text : null;

    /// <summary>The value of a named argument; null if it is left out, or is an array.</summary>
    public static object? Named(this AttributeData attribute, string name)
    {
        foreach (var argument in attribute.NamedArguments)
        {
            if (argument.Key == name && argument.Value.Kind != TypedConstantKind.Array)
                return argument.Value.Value;
        }
        return null;
    }

    /// <summary>Where it is written; null in a compiled assembly.</summary>
    public static Location? Location(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } syntax
            ? Microsoft.CodeAnalysis.Location.Create(syntax.SyntaxTree, syntax.Span)
            : null;

    /// <summary>Where a named argument is written, or failing that the attribute.</summary>
    public static Location? ArgumentLocation(this AttributeData attribute, string name) =>
        attribute.ArgumentSyntax(name)?.GetLocation() ?? attribute.Location();

    /// <summary>A named argument as written; null if it is left out or compiled.</summary>
    public static AttributeArgumentSyntax? ArgumentSyntax(this AttributeData attribute, string name)
    {
        var syntax = attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;
        return syntax?.ArgumentList?.Arguments.FirstOrDefault(candidate =>
            candidate.NameEquals?.Name.Identifier.ValueText == name
        );
    }
}
