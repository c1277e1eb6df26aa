using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Calendaring.CodeFixes.Editing;

/// <summary>Offers the mends of C# files to the IDE, one at a time or for Fix All.</summary>
/// <param name="find">The mends for a diagnostic, best first.</param>
internal sealed class Mender(Func<Source, Diagnostic, IEnumerable<Mend>> find)
{
    public FixAllProvider FixAll => FixAllProvider.Create(MendAllAsync);

    public async Task RegisterAsync(CodeFixContext context)
    {
        var source = await Source
            .ReadAsync(context.Document, context.CancellationToken)
            .ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var mend in find(source, diagnostic))
                context.RegisterCodeFix(ToAction(source, mend), diagnostic);
        }
    }

    public static CodeAction ToAction(Source source, Mend mend) =>
        CodeAction.Create(mend.Title, _ => Task.FromResult(source.Apply(mend.Changes)), mend.Kind);

    private async Task<Document?> MendAllAsync(
        FixAllContext context,
        Document document,
        ImmutableArray<Diagnostic> diagnostics
    )
    {
        var source = await Source
            .ReadAsync(document, context.CancellationToken)
            .ConfigureAwait(false);
        var changes = diagnostics
            .SelectMany(diagnostic => find(source, diagnostic))
            .Where(mend => mend.Kind == context.CodeActionEquivalenceKey)
            .SelectMany(mend => mend.Changes);
        return source.Apply(changes);
    }
}
