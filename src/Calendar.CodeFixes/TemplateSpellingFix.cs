using System.Collections.Immutable;
using System.Composition;
using System.Text.RegularExpressions;
using Calendaring.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Calendaring.CodeFixes;

/// <summary>Takes a diagnostic's "did you mean" in a template file.</summary>
[ExportCodeFixProvider(
    LanguageNames.CSharp,
    Name = nameof(TemplateSpellingFix),
    DocumentKinds = [nameof(TextDocumentKind.AdditionalDocument)]
)]
[Shared]
public sealed class TemplateSpellingFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("CAL201", "CAL203", "CAL205", "CAL206", "CAL213");

    /// <summary>None: Fix All gathers the diagnostics of C# files only.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var file = context.TextDocument;
        var text = await file.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            if (Correction.Of(diagnostic) is not { } correction)
                continue;
            if (FindChange(text, diagnostic.Location.SourceSpan, correction) is not { } change)
                continue;

            var action = CodeAction.Create(correction.Title, _ => Apply(change), correction.Title);
            context.RegisterCodeFix(action, diagnostic);
        }

        Task<Solution> Apply(TextChange change) =>
            Task.FromResult(
                file.Project.Solution.WithAdditionalDocumentText(file.Id, text.WithChanges(change))
            );
    }

    private static TextChange? FindChange(SourceText text, TextSpan place, Correction correction)
    {
        if (place.End > text.Length)
            return null;

        var written = text.ToString(place);
        if (written == correction.Typed)
            return new TextChange(place, correction.Meant);

        // An index holds one name, so event["vet"] cannot become event["item.vet"].
        if (correction.Meant.Contains('.') && !correction.Typed.Contains('.'))
            return null;

        // Within something longer, the name is in quotes: an enum's member, or an include's path.
        var quoted = Regex.Match(written, $"(?<=[\"']){Regex.Escape(correction.Typed)}(?=[\"'])");
        if (quoted.Success)
            return new TextChange(
                new TextSpan(place.Start + quoted.Index, quoted.Length),
                correction.Meant
            );

        return FromNextFolder(correction) is { } shorter ? FindChange(text, place, shorter) : null;
    }

    /// <summary>
    /// A diagnostic's paths start at the project, and an include's at its own file. Null if the two
    /// paths start in different folders.
    /// </summary>
    private static Correction? FromNextFolder(Correction paths)
    {
        var folder = paths.Typed.Substring(0, paths.Typed.IndexOf('/') + 1);
        if (folder.Length == 0 || !paths.Meant.StartsWith(folder, StringComparison.Ordinal))
            return null;
        return new Correction(
            paths.Typed.Substring(folder.Length),
            paths.Meant.Substring(folder.Length)
        );
    }
}
