namespace Calendaring.Shared.Parsing;

/// <summary>
/// Follows a template's HTML a character at a time, to tell what a line break stands between. It
/// reads in the file's order, whichever branches will run.
/// </summary>
internal sealed class MarkupReader
{
    private static readonly string[] VerbatimElements = ["pre", "textarea", "script", "style"];

    /// <summary>The elements that can stand among words and have no closing tag.</summary>
    private static readonly string[] InlineVoidElements = ["img", "input", "embed"];

    private Place place = Place.Text;
    private char previous;

    /// <summary>The name of the latest tag, in lower case. Empty for a closing tag.</summary>
    private string tagName = "";

    private char quote;
    private bool isInStyle;

    private enum Place
    {
        Text,
        Comment,
        Tag,
        Quotes,
        VerbatimElement,
    }

    /// <summary>Whether the reader is between a tag's angle brackets.</summary>
    public bool IsInTag => place is Place.Tag or Place.Quotes;

    /// <summary>Whether whitespace here is content.</summary>
    public bool IsVerbatim => place is Place.VerbatimElement or Place.Comment;

    /// <summary>Whether this can be layout. A no-break space and its like are content.</summary>
    public static bool IsBlank(char character) => character is ' ' or '\t' or '\r' or '\n';

    /// <summary>What a line starts with, if it starts with the next character to read.</summary>
    public LineEdge Peek(string text, int at)
    {
        var next = text[at];
        return place switch
        {
            _ when IsBlank(next) => LineEdge.Boundary,
            Place.Text when Has(text, at, "</") => LineEdge.Boundary,
            Place.Text when StartsTag(text, at) => LineEdge.Element,
            Place.Tag when next == '>' => LineEdge.Boundary,
            // After a value with no quotes, the slash would become part of the value.
            Place.Tag when next == '/' && IsQuote(previous) => LineEdge.Boundary,
            Place.Quotes when next == quote || SeparatesDeclarations(next) => LineEdge.Boundary,
            _ => LineEdge.Word,
        };
    }

    /// <summary>Reads one character.</summary>
    /// <returns>What a line ends with, if it ends with this character.</returns>
    public LineEdge Read(string text, int at)
    {
        var edge = place switch
        {
            Place.Text => ReadText(text, at),
            Place.Comment => ReadComment(text, at),
            Place.Tag => ReadTag(text, at),
            Place.Quotes => ReadQuoted(text[at]),
            _ => ReadVerbatim(text, at),
        };
        if (IsBlank(text[at]))
            return LineEdge.Boundary;

        previous = text[at];
        return edge;
    }

    private static bool IsQuote(char character) => character is '"' or '\'';

    private static bool StartsTag(string text, int at)
    {
        if (text[at] != '<' || at + 1 == text.Length)
            return false;

        var next = text[at + 1];
        return char.IsLetter(next) || next is '/' or '!' or '?';
    }

    private static string NameAt(string text, int start)
    {
        var end = start;
        while (end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] == '-'))
            end++;
        return text.Substring(start, end - start).ToLowerInvariant();
    }

    private static bool Has(string text, int at, string part) =>
        string.Compare(text, at, part, 0, part.Length, StringComparison.OrdinalIgnoreCase) == 0;

    private static bool Follows(string text, int at, string part) =>
        at >= part.Length && Has(text, at - part.Length, part);

    private bool SeparatesDeclarations(char character) => isInStyle && character == ';';

    private LineEdge ReadText(string text, int at)
    {
        if (StartsTag(text, at))
        {
            place = Has(text, at, "<!--") ? Place.Comment : Place.Tag;
            tagName = NameAt(text, at + 1);
        }
        return LineEdge.Word;
    }

    private LineEdge ReadComment(string text, int at)
    {
        if (Follows(text, at + 1, "-->"))
            place = Place.Text;
        return LineEdge.Element;
    }

    private LineEdge ReadTag(string text, int at)
    {
        if (text[at] == '>')
            return EndTag();
        if (!IsQuote(text[at]) || previous != '=')
            return LineEdge.Word;

        place = Place.Quotes;
        quote = text[at];
        isInStyle = Follows(text, at, "style=");
        return LineEdge.Boundary;
    }

    private LineEdge EndTag()
    {
        var opensElement =
            tagName.Length > 0 && previous != '/' && !InlineVoidElements.Contains(tagName);
        var opensVerbatim = opensElement && VerbatimElements.Contains(tagName);
        place = opensVerbatim ? Place.VerbatimElement : Place.Text;
        return opensElement ? LineEdge.Boundary : LineEdge.Element;
    }

    private LineEdge ReadQuoted(char character)
    {
        if (character == quote)
            place = Place.Tag;
        return SeparatesDeclarations(character) ? LineEdge.Boundary : LineEdge.Word;
    }

    private LineEdge ReadVerbatim(string text, int at)
    {
        if (Has(text, at, "</") && NameAt(text, at + 2) == tagName)
        {
            place = Place.Tag;
            tagName = "";
        }
        return LineEdge.Word;
    }
}
