using System.Buffers;
using System.Net;
using System.Text;

namespace Calendaring.Templates.Output.Values;

/// <summary>Reads markup so that an entity, such as <c>&amp;amp;</c>, is one character.</summary>
internal static class Entities
{
    /// <summary>Room for the longest name in HTML.</summary>
    private const int MaxNameLength = 32;

    private static readonly SearchValues<char> NameCharacters = SearchValues.Create(
        "#0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    );

    /// <summary>Whether it may hold any. What a plain text template captures holds none.</summary>
    public static bool MayBeIn(TemplateWriter page, Markup text) =>
        page.EscapesHtml && text.IsHtml && text.ToString().Contains('&');

    /// <summary>The length of the entity that the markup starts with; zero for none.</summary>
    public static int LengthAtStart(ReadOnlySpan<char> html)
    {
        if (html is not ['&', .. var rest])
            return 0;

        var nearby = rest[..Math.Min(rest.Length, MaxNameLength)];
        var nameLength = nearby.IndexOfAnyExcept(NameCharacters);
        var isEntity = nameLength > 0 && nearby[nameLength] == ';';
        return isEntity ? nameLength + "&;".Length : 0;
    }

    /// <summary>Changes the case of the letters, and of those that entities stand for.</summary>
    public static string ChangeCase(string html, Func<string, string> change)
    {
        var result = new StringBuilder(html.Length);
        var done = 0;
        for (var at = html.IndexOf('&'); at >= 0; at = html.IndexOf('&', at + 1))
        {
            var length = LengthAtStart(html.AsSpan(at));
            if (length == 0)
                continue;

            result.Append(change(html[done..at]));
            result.Append(ChangeEntity(html.Substring(at, length), change));
            done = at + length;
        }
        return result.Append(change(html[done..])).ToString();
    }

    /// <summary>An entity stays as it is written, unless it is a letter that changes.</summary>
    private static string ChangeEntity(string entity, Func<string, string> change)
    {
        var character = WebUtility.HtmlDecode(entity);
        var changed = change(character);
        var isUnknown = character == entity;
        return isUnknown || changed == character ? entity : changed;
    }
}
