namespace Calendaring.CodeFixes.Editing;

/// <summary>A C# file as text, syntax and symbols.</summary>
internal sealed record Source(
    Document Document,
    SourceText Text,
    SyntaxNode Root,
    SemanticModel Model
)
{
    /// <summary>The line break that the file uses.</summary>
    public string NewLine
    {
        get
        {
            var first = Text.Lines[0];
            var ending = Text.ToString(TextSpan.FromBounds(first.End, first.EndIncludingLineBreak));
            return ending.Length > 0 ? ending : "\n";
        }
    }

    public static async Task<Source> ReadAsync(Document document, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        var model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        return new Source(document, text, root!, model!);
    }

    /// <summary>Null if the file has become shorter since the diagnostic was reported.</summary>
    public SyntaxNode? NodeAt(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.SourceSpan;
        return Root.FullSpan.Contains(span) ? Root.FindNode(span) : null;
    }

    /// <summary>
    /// Inserts a line above a node that begins its line, and else a word before it.
    /// </summary>
    public TextChange InsertAbove(SyntaxNode node, string text)
    {
        var line = Text.Lines.GetLineFromPosition(node.SpanStart);
        var before = Text.ToString(TextSpan.FromBounds(line.Start, node.SpanStart));
        var gap = string.IsNullOrWhiteSpace(before) ? NewLine + before : " ";
        return Insert(node.SpanStart, text + gap);
    }

    public static TextChange Insert(int position, string text) =>
        new(new TextSpan(position, 0), text);

    /// <summary>A change that several mends ask for is made once.</summary>
    public Document Apply(IEnumerable<TextChange> changes)
    {
        var inOrder = changes
            .Distinct()
            .OrderBy(change => change.Span.Start)
            .ThenBy(change => change.Span.End);
        return Document.WithText(Text.WithChanges(inOrder));
    }
}
