using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.Generators.Records.Parsing;

/// <summary>
/// Recovers the path in <c>nameof(Client.Name)</c>, of which the compiler keeps only the last part.
/// </summary>
internal static class NameofPaths
{
    /// <summary>The parts of a <c>nameof</c> in an argument; empty for anything else.</summary>
    /// <param name="attribute">The attribute. In a compiled assembly, it has no parts.</param>
    /// <param name="argumentName">Its named argument.</param>
    /// <param name="index">Which item is meant, if the argument is a list.</param>
    public static List<string> PartsIn(AttributeData attribute, string argumentName, int index)
    {
        var items = ItemsOf(attribute.ArgumentSyntax(argumentName)?.Expression);
        var written = items.ElementAtOrDefault(index);
        return
            written
                is InvocationExpressionSyntax
                {
                    Expression: IdentifierNameSyntax { Identifier.ValueText: "nameof" },
                    ArgumentList.Arguments: [var operand],
                }
            ? PartsOf(operand.Expression)
            : [];
    }

    /// <summary>
    /// The path from the record that the parts spell, after any name of its type; null if they
    /// spell only one member, or none.
    /// </summary>
    public static string? PathIn(List<string> parts, ITypeSymbol record)
    {
        var start = StartsAtMember(parts, record) ? 0 : parts.FindIndex(IsRecordsType) + 1;
        var path = string.Join(".", parts.Skip(start));
        return MemberPath.Follow(record, path) is { Target: not null, Steps.Count: > 0 }
            ? path
            : null;

        bool IsRecordsType(string part) => NamesTypeOf(record, part);
    }

    /// <summary>Whether the first part is a member of the record, and not its type.</summary>
    public static bool StartsAtMember(List<string> parts, ITypeSymbol record) =>
        parts is [var first, ..]
        && record.FindValueMember(first) is not null
        && !NamesTypeOf(record, first);

    private static bool NamesTypeOf(ITypeSymbol record, string name) =>
        record.Lineage().Concat(record.AllInterfaces).Any(type => type.Name == name);

    private static IEnumerable<ExpressionSyntax> ItemsOf(ExpressionSyntax? value) =>
        value switch
        {
            ArrayCreationExpressionSyntax { Initializer: { } items } => items.Expressions,
            ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
            CollectionExpressionSyntax list => list
                .Elements.OfType<ExpressionElementSyntax>()
                .Select(element => element.Expression),
            null => [],
            _ => new[] { value },
        };

    private static List<string> PartsOf(ExpressionSyntax name) =>
        name switch
        {
            MemberAccessExpressionSyntax access =>
            [
                .. PartsOf(access.Expression),
                access.Name.Identifier.ValueText,
            ],
            AliasQualifiedNameSyntax qualified => [qualified.Name.Identifier.ValueText],
            SimpleNameSyntax simple => [simple.Identifier.ValueText],
            _ => [],
        };
}
