using Calendaring.CodeFixes.Editing;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.CodeFixes.Roles;

/// <summary>
/// Writes roles into one file. A member that the type declares there gets an attribute, and any
/// other is named in the marker.
/// </summary>
/// <param name="source">The file.</param>
/// <param name="declaration">The type; null if it is marked from the assembly.</param>
internal sealed class RoleWriter(Source source, TypeDeclarationSyntax? declaration)
{
    private readonly List<TextChange> changes = [];
    private readonly List<string> markerArguments = [];

    public void Add(string role, Member member)
    {
        var isUtc =
            role == "Start" && member.Kind == ValueKind.DateTime && member.Words.Contains("utc");
        if (PlaceFor(member.Symbol) is not { } place)
        {
            markerArguments.Add($"{role} = {Reference(member.Symbol)}");
            if (isUtc)
                markerArguments.Add("Utc = true");
            return;
        }

        var attribute = $"[{Spell($"Event{role}")}{(isUtc ? "(Utc = true)" : "")}]";
        changes.Add(
            place is ParameterSyntax
                ? Source.Insert(place.SpanStart, attribute + " ")
                : source.InsertAbove(place, attribute)
        );
    }

    /// <summary>The changes for a type that has no marker yet.</summary>
    public List<TextChange> WithNewMarker()
    {
        var arguments = markerArguments.Count > 0 ? $"({string.Join(", ", markerArguments)})" : "";
        var marker = $"[{Spell("CalendarEvent")}{arguments}]";
        return [.. changes, source.InsertAbove(declaration!, marker)];
    }

    /// <summary>The changes for a type that has this marker.</summary>
    public List<TextChange> WithMarker(AttributeSyntax marker)
    {
        var written = marker.ArgumentList?.Arguments.Select(argument =>
            argument.NameEquals?.Name.ToString()
        )
            ?? [];
        var added = string.Join(
            ", ",
            markerArguments.Where(argument => !written.Contains(argument.Split(' ')[0]))
        );
        if (added.Length == 0)
            return changes;

        var insertion = marker.ArgumentList switch
        {
            null => Source.Insert(marker.Span.End, $"({added})"),
            { Arguments: [.., var last] } => Source.Insert(last.Span.End, $", {added}"),
            var empty => Source.Insert(empty.OpenParenToken.Span.End, added),
        };
        return [.. changes, insertion];
    }

    /// <summary>What to put the attribute on; null if the member has to be named.</summary>
    private SyntaxNode? PlaceFor(ISymbol member)
    {
        var nodes = member.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());
        var node = nodes.FirstOrDefault(candidate =>
            declaration is not null
            && candidate.FirstAncestorOrSelf<TypeDeclarationSyntax>() == declaration
        );

        // An attribute on "int a, b;" would be on both.
        if (node is VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax fields })
            return fields.Variables.Count == 1 ? fields.Parent : null;
        return node;
    }

    private string Reference(ISymbol member)
    {
        if (declaration is null)
            return $"\"{member.Name}\"";

        var isKeyword = SyntaxFacts.GetKeywordKind(member.Name) != SyntaxKind.None;
        return isKeyword ? $"nameof(@{member.Name})" : $"nameof({member.Name})";
    }

    /// <summary>
    /// The attribute's name, in full if another has it. Adds the using if need be.
    /// </summary>
    private string Spell(string name)
    {
        var inSight = source.Model.LookupNamespacesAndTypes(
            declaration!.SpanStart,
            name: name + "Attribute"
        );
        if (inSight.OfType<ITypeSymbol>().Any(type => !type.IsIn(Usings.Namespace)))
            return $"{Usings.Namespace}.{name}";

        if (inSight.IsEmpty)
            changes.Add(Usings.Add(source, declaration));
        return name;
    }
}
