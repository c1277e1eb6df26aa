using Calendaring.Generators.Diagnostics;
using Calendaring.Shared;
using Calendaring.Shared.Parsing;
using Microsoft.CodeAnalysis.Text;
using Scriban.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Parsing;

/// <summary>
/// A template's text, parsed by Scriban when first needed and kept until the file changes.
/// </summary>
internal sealed class SourceFile
{
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>What the compiler hands us for each byte that is not UTF-8.</summary>
    private const char ReplacementCharacter = '\uFFFD';

    private const string NotUtf8 =
        "The file is not UTF-8. Save it as UTF-8, or write a replacement character as &#xFFFD;.";

    private readonly string text;
    private readonly Lazy<Outcome> parsed;

    public SourceFile(string path, string text)
    {
        Path = path;
        this.text = text.TrimStart(ByteOrderMark);
        parsed = new Lazy<Outcome>(Parse);
    }

    public string Path { get; }

    /// <summary>The syntax tree; null if there is an <see cref="Error"/>.</summary>
    public ScriptPage? Page => parsed.Value.Page;

    /// <summary>The first reason that the file cannot be parsed, if any.</summary>
    public Problem? Error => parsed.Value.Error;

    public bool Mentions(string name) => text.Contains(name);

    /// <summary>
    /// Where a diagnostic points. A span of several lines is marked only at its start.
    /// </summary>
    public Location Locate(SourceSpan span)
    {
        // Scriban's positions can lie outside the text, and its spans include their end.
        var start = WithinText(span.Start.Offset);
        var end = WithinText(span.End.Offset + 1);
        var isOnOneLine = span.End.Line == span.Start.Line;
        var length = isOnOneLine ? Math.Max(0, end - start) : 0;

        var from = new LinePosition(Math.Max(0, span.Start.Line), Math.Max(0, span.Start.Column));
        var to = new LinePosition(from.Line, from.Character + length);
        return Location.Create(Path, new TextSpan(start, length), new LinePositionSpan(from, to));
    }

    private int WithinText(int offset) => Math.Max(0, Math.Min(offset, text.Length));

    private Outcome Parse()
    {
        if (text.Length > TemplatePaths.MaxLength)
            return Refuse(span: default, TemplatePaths.TooLong);

        var firstBadByte = text.IndexOf(ReplacementCharacter);
        if (firstBadByte >= 0)
            return Refuse(CharacterAt(firstBadByte), NotUtf8);

        var (page, error) = ParsedTemplate.Parse(text, Path);
        if (error is not null)
            return Refuse(error.Span, error.Message);

        return new Outcome(page, Error: null);
    }

    private SourceSpan CharacterAt(int offset)
    {
        var place = SourceText.From(text).Lines.GetLinePosition(offset);
        var position = new TextPosition(offset, place.Line, place.Character);
        return new SourceSpan(Path, position, position);
    }

    private Outcome Refuse(SourceSpan span, string message) =>
        new(Page: null, Problem.Of(Rules.Syntax, Locate(span), message));

    private sealed record Outcome(ScriptPage? Page, Problem? Error);
}
