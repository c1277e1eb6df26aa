using Calendaring.Generators.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Scriban;
using Scriban.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Parsing;

/// <summary>
/// A template's text, parsed by Scriban when first needed and kept until the file changes.
/// </summary>
internal sealed class SourceFile
{
    private readonly string text;
    private readonly Lazy<(ScriptPage? Page, Problem? Error)> parsed;

    public SourceFile(string path, string text)
    {
        (Path, this.text) = (path, text.TrimStart('\uFEFF'));
        parsed = new(Parse);
    }

    public string Path { get; }

    public ScriptPage? Page => parsed.Value.Page;

    public Problem? Error => parsed.Value.Error;

    public Location Locate(SourceSpan span)
    {
        var start = Math.Max(0, Math.Min(span.Start.Offset, text.Length));
        var from = new LinePosition(Math.Max(0, span.Start.Line), Math.Max(0, span.Start.Column));
        var length =
            span.End.Line == span.Start.Line
                ? Math.Max(0, Math.Min(span.End.Offset + 1, text.Length) - start)
                : 0;
        return Location.Create(
            Path,
            new(start, length),
            new(from, new(from.Line, from.Character + length))
        );
    }

    private (ScriptPage?, Problem?) Parse()
    {
        if (text.Length > TemplatePaths.MaxLength)
            return (null, Problem.Of(Rules.Syntax, Locate(default), TemplatePaths.TooLong));

        // The compiler hands us a replacement character for each byte that is not UTF-8.
        if (text.IndexOf('\uFFFD') is var broken and >= 0)
        {
            var place = SourceText.From(text).Lines.GetLinePosition(broken);
            var position = new TextPosition(broken, place.Line, place.Character);
            return (
                null,
                Problem.Of(
                    Rules.Syntax,
                    Locate(new(Path, position, position)),
                    "The file is not UTF-8. Save it as UTF-8, or write a replacement character as &#xFFFD;."
                )
            );
        }

        var template = Template.Parse(text, Path);
        return
            template.Messages.FirstOrDefault(message => message.Type == ParserMessageType.Error)
                is { } error
            ? (null, Problem.Of(Rules.Syntax, Locate(error.Span), error.Message))
            : (template.Page, null);
    }
}
