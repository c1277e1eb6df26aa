using System.Collections.Immutable;
using System.Composition;
using Calendaring.CodeFixes.Editing;
using Calendaring.Generators.Diagnostics;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.CodeFixes;

/// <summary>
/// Makes a template's method static and partial, and the types around it partial.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(PartialFix)), Shared]
public sealed class PartialFix : CodeFixProvider
{
    private static readonly Mender Mender = new(Find);

    /// <summary>Removing one of these would change more than who writes the body.</summary>
    private static readonly SyntaxKind[] Obstacles =
    [
        SyntaxKind.AbstractKeyword,
        SyntaxKind.AsyncKeyword,
        SyntaxKind.ExternKeyword,
        SyntaxKind.OverrideKeyword,
        SyntaxKind.VirtualKeyword,
    ];

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("CAL210");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => Mender.FixAll;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context) =>
        Mender.RegisterAsync(context);

    private static IEnumerable<Mend> Find(Source source, Diagnostic diagnostic)
    {
        if (!diagnostic.Properties.ContainsKey(FixKeys.NeedsPartial))
            yield break;

        var method = source.NodeAt(diagnostic)?.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        if (method is null || !CanBeMended(source, method))
            yield break;

        List<TextChange> changes = [.. TypeChanges(method), .. ModifierChanges(method)];
        var title = $"Make '{method.Identifier}' static partial, in partial types";
        if (BodyOf(method) is not { } body)
        {
            yield return new Mend(title, nameof(PartialFix), changes);
            yield break;
        }

        // A kind of its own, so that Fix All removes no code unless it was asked to.
        var bodySpan = TextSpan.FromBounds(
            body.GetFirstToken().GetPreviousToken().Span.End,
            method.Span.End
        );
        changes.Add(new TextChange(bodySpan, ";"));
        yield return new Mend($"{title}, and remove its body", "RemoveBody", changes);
    }

    private static SyntaxNode? BodyOf(MethodDeclarationSyntax method) =>
        (SyntaxNode?)method.Body ?? method.ExpressionBody;

    private static bool CanBeMended(Source source, MethodDeclarationSyntax method)
    {
        var hasOtherPart =
            source.Model.GetDeclaredSymbol(method)
            is { PartialImplementationPart: not null }
                or { PartialDefinitionPart: not null };
        var isInFileType = method
            .Ancestors()
            .OfType<TypeDeclarationSyntax>()
            .Any(type => type.Modifiers.Any(SyntaxKind.FileKeyword));
        return !hasOtherPart
            && !isInFileType
            && method.ExplicitInterfaceSpecifier is null
            && !Obstacles.Any(kind => method.Modifiers.Any(kind));
    }

    private static IEnumerable<TextChange> TypeChanges(MethodDeclarationSyntax method) =>
        method
            .Ancestors()
            .OfType<TypeDeclarationSyntax>()
            .Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword))
            .Select(type => Source.Insert(type.Keyword.SpanStart, "partial "));

    private static IEnumerable<TextChange> ModifierChanges(MethodDeclarationSyntax method)
    {
        var modifiers = method.Modifiers;
        var end = method.ReturnType.SpanStart;

        // A partial method that returns a value must say who may call it.
        if (!modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())))
        {
            var access = method.Parent is InterfaceDeclarationSyntax ? "public " : "private ";
            yield return Source.Insert(
                modifiers is [var first, ..] ? first.SpanStart : end,
                access
            );
        }

        var partial = modifiers.IndexOf(SyntaxKind.PartialKeyword);
        if (!modifiers.Any(SyntaxKind.StaticKeyword))
            yield return Source.Insert(partial < 0 ? end : modifiers[partial].SpanStart, "static ");
        if (partial < 0)
            yield return Source.Insert(end, "partial ");
    }
}
