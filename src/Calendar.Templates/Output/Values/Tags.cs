namespace Calendaring.Templates.Output.Values;

/// <summary>Tells the tags and comments of markup from its text.</summary>
internal static class Tags
{
    private const string CommentStart = "<!--";
    private const string CommentEnd = "-->";

    /// <summary>The elements that hold code, and no text for people.</summary>
    private static readonly string[] CodeElements = ["script", "style"];

    /// <summary>Whether it may hold any. What a plain text template captures holds none.</summary>
    public static bool MayBeIn(TemplateWriter page, Markup text) =>
        page.EscapesHtml && text.IsHtml && text.ToString().Contains('<');

    /// <summary>Whether sought text shows a tag's start, an attribute or a tag's end.</summary>
    public static bool AreSpeltIn(ReadOnlySpan<char> sought)
    {
        for (var at = 0; at < sought.Length; at++)
        {
            var rest = sought[at..];
            if (StartsTag(rest) || EndsTag(rest) || rest is ['=', '"' or '\'', ..])
                return true;
        }
        return false;
    }

    /// <summary>
    /// The length of the tag or comment that the markup starts with; zero for none. As in a
    /// browser, one that is never closed takes all the rest.
    /// </summary>
    public static int LengthAtStart(ReadOnlySpan<char> html)
    {
        if (!StartsTag(html))
            return 0;
        if (html.StartsWith(CommentStart))
            return LengthThrough(html, CommentEnd);

        var at = 0;
        while (at < html.Length && html[at] != '>')
            at += html[at] == '=' ? LengthOfValue(html[at..]) : 1;
        return Math.Min(at + 1, html.Length);
    }

    /// <summary>The stretches that people read: all but tags, comments and code.</summary>
    public static IEnumerable<Range> TextIn(string html)
    {
        var start = 0;
        var at = 0;
        while (at < html.Length)
        {
            var hidden = LengthWithCode(html.AsSpan(at));
            if (hidden == 0)
            {
                at++;
                continue;
            }

            if (at > start)
                yield return start..at;
            at += hidden;
            start = at;
        }

        if (at > start)
            yield return start..at;
    }

    private static bool StartsTag(ReadOnlySpan<char> html) =>
        html is ['<', var next, ..] && (char.IsAsciiLetter(next) || next is '/' or '!' or '?');

    private static bool EndsTag(ReadOnlySpan<char> html) =>
        html is [var last, '>', ..] && (char.IsAsciiLetter(last) || last is '/' or '"' or '\'');

    /// <summary>A tag, and if it opens a script or a style, what is inside that.</summary>
    private static int LengthWithCode(ReadOnlySpan<char> html)
    {
        var length = LengthAtStart(html);
        if (length == 0 || html[..length].EndsWith("/>"))
            return length;

        foreach (var name in CodeElements)
        {
            if (!Opens(html, name))
                continue;

            var code = html[length..].IndexOf($"</{name}", StringComparison.OrdinalIgnoreCase);
            return code < 0 ? html.Length : length + code;
        }
        return length;
    }

    private static bool Opens(ReadOnlySpan<char> tag, string name) =>
        tag[1..].StartsWith(name, StringComparison.OrdinalIgnoreCase)
        && tag[(1 + name.Length)..] is [var next, ..]
        && (next == '>' || char.IsWhiteSpace(next));

    /// <summary>An equals sign, with the quoted value after it if there is one.</summary>
    private static int LengthOfValue(ReadOnlySpan<char> html)
    {
        if (html[1..].TrimStart() is not [('"' or '\'') and var quote, .. var rest])
            return 1;
        return html.Length - rest.Length + LengthThrough(rest, [quote]);
    }

    private static int LengthThrough(ReadOnlySpan<char> html, ReadOnlySpan<char> end)
    {
        var index = html.IndexOf(end);
        return index < 0 ? html.Length : index + end.Length;
    }
}
