using System.ComponentModel;
using System.Text;
using System.Text.RegularExpressions;
using ScribanHtml = Scriban.Functions.HtmlFunctions;

namespace Calendaring.CompilerServices;

/// <summary>Scriban's <c>html</c> functions.</summary>
/// <remarks>See <see cref="CalendarFunctions"/> for how a method becomes a function.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HtmlFunctions
{
    private const string LineBreakTag = "<br />";

    /// <summary>A character is up to three bytes of UTF-8, each written as "%XX".</summary>
    private const int MaxPercentGrowth = 9;

    /// <summary>How much of a long text is percent-encoded at a time.</summary>
    private const int PieceLength = 8192;

    private const string Script = "<script.*?</script>";
    private const string Style = "<style.*?</style>";
    private const string Comment = "<!--.*?-->";

    /// <summary>An angle bracket inside a quoted attribute does not end the tag.</summary>
    private const string Tag = """<[a-z/!?]([^>"']|"[^"]*"|'[^']*')*>""";

    private static readonly Regex NotText = new(
        $"{Script}|{Style}|{Comment}|{Tag}",
        RegexOptions.NonBacktracking
            | RegexOptions.Singleline
            | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant,
        matchTimeout: TimeSpan.FromSeconds(10)
    );

    /// <summary>Escapes text now. The result is markup, so it is not escaped again.</summary>
    public static Markup Escape(TemplateWriter page, string? text) =>
        text is null ? default : page.Escape(text);

    /// <summary>Removes tags, comments, scripts and styles. What is left is text.</summary>
    public static string? Strip(string? text) => text is null ? null : NotText.Replace(text, "");

    /// <summary>Escapes text, and puts a line break tag before each line end.</summary>
    public static Markup NewlineToBr(TemplateWriter page, Markup text)
    {
        if (text.Text is null)
            return text;

        long lineEnds = text.Text.AsSpan().CountAny('\r', '\n');
        page.CheckText(text.Text.Length + lineEnds * LineBreakTag.Length);

        // Joining it to markup escapes the text just where printing it would.
        var html = page.Concat(Markup.Html(""), text);
        return Markup.Html(ScribanHtml.NewlineToBr(html.Text));
    }

    /// <summary>Percent-encodes a value for use inside an address.</summary>
    public static string? UrlEncode(TemplateWriter page, string? text) =>
        Encode(page, text, ScribanHtml.UrlEncode);

    /// <summary>Percent-encodes what no address may hold, leaving its structure.</summary>
    public static string? UrlEscape(TemplateWriter page, string? text) =>
        Encode(page, text, ScribanHtml.UrlEscape);

    /// <summary>
    /// In pieces, since the framework's encoder keeps a pooled buffer as large as its largest
    /// result.
    /// </summary>
    private static string? Encode(TemplateWriter page, string? text, Func<string?, string?> encode)
    {
        page.CheckGrowth(text, MaxPercentGrowth);
        if (text is null || text.Length <= PieceLength)
            return encode(text);

        var encoded = new StringBuilder();
        var start = 0;
        while (start < text.Length)
        {
            var end = EndOfPiece(text, start);
            encoded.Append(encode(text[start..end]));
            start = end;
        }
        return encoded.ToString();
    }

    /// <summary>A piece never ends inside a surrogate pair.</summary>
    private static int EndOfPiece(string text, int start)
    {
        var end = start + PieceLength;
        if (end >= text.Length)
            return text.Length;
        return char.IsLowSurrogate(text[end]) ? end + 1 : end;
    }
}
