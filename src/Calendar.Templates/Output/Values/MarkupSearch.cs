using System.Net;

namespace Calendaring.Templates.Output.Values;

/// <summary>
/// Finds text in markup, never within an entity. An entity matches itself, and the character that
/// it stands for. It looks in tags too, so that a placeholder in an attribute is found.
/// </summary>
internal sealed class MarkupSearch(TemplateWriter page, string html, string match)
{
    private const int NoMatch = -1;
    private const int ComparisonsPerTimeCheck = 65_536;

    /// <summary>A tag matches only a tag, and not a user's text that looks like one.</summary>
    private readonly bool seeksTag = Tags.AreSpeltIn(match);

    private long comparisons;

    /// <summary>The markup before, between and after the matches.</summary>
    public List<Markup> Split()
    {
        var parts = new List<Markup>();
        var partStart = 0;
        var at = 0;
        while (at < html.Length)
        {
            var end = EndOfMatchAt(at);
            if (end == NoMatch)
            {
                at += CharacterAt(at).Length;
                continue;
            }

            parts.Add(Markup.Html(html[partStart..at]));
            page.CheckList(parts.Count);
            partStart = end;
            at = end;
        }
        parts.Add(Markup.Html(html[partStart..]));
        return parts;
    }

    private int EndOfMatchAt(int start)
    {
        var at = start;
        var rest = match.AsSpan();
        while (!rest.IsEmpty && at < html.Length)
        {
            var character = CharacterAt(at);
            var matched = LengthMatched(character, rest);
            if (matched == 0)
                return NoMatch;

            rest = rest[matched..];
            at += character.Length;
        }
        return rest.IsEmpty ? at : NoMatch;
    }

    /// <summary>One character as it is written: an entity, or itself.</summary>
    private ReadOnlySpan<char> CharacterAt(int index)
    {
        var entityLength = Entities.LengthAtStart(html.AsSpan(index));
        return html.AsSpan(index, Math.Max(1, entityLength));
    }

    /// <summary>How much of the sought text the character accounts for; zero for none.</summary>
    private int LengthMatched(ReadOnlySpan<char> character, ReadOnlySpan<char> sought)
    {
        comparisons++;
        if (comparisons % ComparisonsPerTimeCheck == 0)
            page.CheckTime();

        if (sought.StartsWith(character))
            return character.Length;
        if (character.Length == 1)
            return 0;

        var decoded = WebUtility.HtmlDecode(character.ToString());
        if (seeksTag && decoded == "<")
            return 0;
        return sought.StartsWith(decoded) ? decoded.Length : 0;
    }
}
