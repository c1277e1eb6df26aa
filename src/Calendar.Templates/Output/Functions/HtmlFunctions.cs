using System.ComponentModel;
using System.Text;
using System.Text.RegularExpressions;
using Theirs = Scriban.Functions.HtmlFunctions;

namespace Calendaring.CompilerServices;

/// <summary>Scriban's <c>html</c> functions.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HtmlFunctions
{
    private const int PieceLength = 8192;

    private static readonly Regex Tags = new(
        """<script.*?</script>|<style.*?</style>|<!--.*?-->|<[a-z/!?]([^>"']|"[^"]*"|'[^']*')*>""",
        RegexOptions.NonBacktracking
            | RegexOptions.Singleline
            | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant,
        TimeSpan.FromSeconds(10)
    );

    /// <summary>Escapes text now. The result is markup, so it is not escaped again.</summary>
    public static Markup Escape(TemplateWriter page, string? text) =>
        text is null ? default : page.Escape(text);

    /// <summary>Removes tags, comments, scripts and styles. What is left is text.</summary>
    public static string? Strip(string? text) => text is null ? null : Tags.Replace(text, "");

    /// <summary>Escapes text, and puts a line break tag before each line end.</summary>
    public static Markup NewlineToBr(TemplateWriter page, Markup text)
    {
        page.CheckText(text.ToString().Length + 6L * text.Text.AsSpan().CountAny('\r', '\n'));
        return Markup.Html(
            Theirs.NewlineToBr(text.Text is null ? null : page.Concat(Markup.Html(""), text).Text)
        );
    }

    /// <summary>Percent-encodes a value for use inside an address.</summary>
    public static string? UrlEncode(TemplateWriter page, string? text) =>
        Encode(page, text, Theirs.UrlEncode);

    /// <summary>Percent-encodes what no address may hold, leaving its structure.</summary>
    public static string? UrlEscape(TemplateWriter page, string? text) =>
        Encode(page, text, Theirs.UrlEscape);

    /// <summary>
    /// In pieces, since the framework's encoder keeps a pooled buffer as large as its largest
    /// result.
    /// </summary>
    private static string? Encode(TemplateWriter page, string? text, Func<string?, string?> encode)
    {
        if (page.CheckGrowth(text, 9) is not { Length: > PieceLength } whole)
            return encode(text);
        var encoded = new StringBuilder();
        for (int start = 0, end; start < whole.Length; start = end)
        {
            end = Math.Min(whole.Length, start + PieceLength);
            end += end < whole.Length && char.IsLowSurrogate(whole[end]) ? 1 : 0;
            encoded.Append(encode(whole[start..end]));
        }
        return encoded.ToString();
    }
}
