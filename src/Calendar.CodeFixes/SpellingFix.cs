using System.Collections.Immutable;
using System.Composition;
using Calendaring.CodeFixes.Editing;
using Calendaring.Shared;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.CodeFixes;

/// <summary>Takes a diagnostic's "did you mean" in a C# string.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SpellingFix)), Shared]
public sealed class SpellingFix : CodeFixProvider
{
    private static readonly Mender Mender = new(Find);

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("CAL106", "CAL113", "CAL201", "CAL210", "CAL301", "CAL303", "CAL304");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => Mender.FixAll;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context) =>
        Mender.RegisterAsync(context);

    private static IEnumerable<Mend> Find(Source source, Diagnostic diagnostic)
    {
        if (
            Correction.Of(diagnostic) is not { } correction
            || source.NodeAt(diagnostic) is not { } node
        )
            yield break;

        // The last, since a text colour may be the same as the background before it.
        var literal = node.DescendantTokens()
            .LastOrDefault(token => Holds(token, correction.Typed));
        if (literal.IsKind(SyntaxKind.None))
            yield break;

        var change = new TextChange(
            literal.Span,
            SymbolDisplay.FormatLiteral(correction.Meant, quote: true)
        );
        yield return new Mend(correction.Title, nameof(SpellingFix), [change]);
    }

    /// <summary>A diagnostic names a template by its normal path.</summary>
    private static bool Holds(SyntaxToken token, string typed) =>
        token.Parent.IsKind(SyntaxKind.StringLiteralExpression)
        && (token.ValueText == typed || TemplatePaths.Normalize(token.ValueText) == typed);
}
