using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.CodeFixes.Editing;

/// <summary>Finds the place for <c>using Calendaring;</c>.</summary>
internal static class Usings
{
    public const string Namespace = "Calendaring";

    private const string Directive = $"using {Namespace};";

    /// <summary>Adds it in order, after those of System, where the node can see it.</summary>
    public static TextChange Add(Source source, SyntaxNode node)
    {
        var usings = node.Ancestors().Select(SureUsingsOf).FirstOrDefault(list => list.Count > 0);
        if (usings is null)
            return Source.Insert(AfterHeader(source), Directive + source.NewLine + source.NewLine);
        if (usings.Find(ComesLater) is { } later)
            return source.InsertAbove(later, Directive);

        var last = usings[usings.Count - 1];
        var line = source.Text.Lines.GetLineFromPosition(last.SpanStart).ToString();
        var margin = string.Concat(line.TakeWhile(char.IsWhiteSpace));
        return Source.Insert(last.FullSpan.End, margin + Directive + source.NewLine);
    }

    /// <summary>The usings up to the first <c>#if</c>, which every build has.</summary>
    private static List<UsingDirectiveSyntax> SureUsingsOf(SyntaxNode scope) =>
        [
            .. scope
                .ChildNodes()
                .OfType<UsingDirectiveSyntax>()
                .TakeWhile(directive =>
                    !directive.GetLeadingTrivia().Any(SyntaxKind.IfDirectiveTrivia)
                ),
        ];

    private static bool ComesLater(UsingDirectiveSyntax directive)
    {
        if (directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword))
            return false;
        if (directive.Alias is not null || directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword))
            return true;

        var root = directive.NamespaceOrType.ToString().Split('.')[0];
        return root != "System" && string.CompareOrdinal(root, Namespace) >= 0;
    }

    /// <summary>A header ends at a blank line. Comments below that belong to the code.</summary>
    private static int AfterHeader(Source source)
    {
        var header = source
            .Root.GetLeadingTrivia()
            .TakeWhile(trivia => !trivia.IsKind(SyntaxKind.IfDirectiveTrivia));
        return header.LastOrDefault(EndsHeader).FullSpan.End;

        bool EndsHeader(SyntaxTrivia trivia)
        {
            var isBlankLine =
                trivia.IsKind(SyntaxKind.EndOfLineTrivia)
                && source.Text.Lines.GetLineFromPosition(trivia.SpanStart).Span.IsEmpty;

            // No using may come before a #define.
            return isBlankLine
                || trivia.Kind()
                    is SyntaxKind.DefineDirectiveTrivia
                        or SyntaxKind.UndefDirectiveTrivia;
        }
    }
}
