using System.Buffers;
using Calendaring.Ics.Syntax;

namespace Calendaring.Ics.Values;

/// <summary>Makes text fit for a feed, or for a message about one.</summary>
internal static class IcsText
{
    /// <summary>How much of a line is decoded for a message to quote from.</summary>
    public const int MaxQuotedBytes = 200;

    private const int MaxExcerptLength = 60;

    /// <summary>The control characters of ASCII, but for the tab.</summary>
    private static readonly SearchValues<char> Controls = SearchValues.Create([
        .. Enumerable.Range(0, 128).Select(code => (char)code).Where(IsForbidden),
    ]);

    /// <summary>
    /// A TEXT value as what it says. A backslash before any other character stays, as in a path.
    /// </summary>
    public static string Unescape(string value)
    {
        if (!value.Contains('\\') && !value.AsSpan().ContainsAny(Controls))
            return value;

        var text = ArrayPool<char>.Shared.Rent(value.Length);
        var length = 0;
        for (var index = 0; index < value.Length; index++)
        {
            var escaped =
                value[index] == '\\' && index + 1 < value.Length ? Escaped(value[index + 1]) : null;
            text[length++] = escaped ?? Plain(value[index]);
            if (escaped is not null)
                index++;
        }

        var unescaped = new string(text, 0, length);
        ArrayPool<char>.Shared.Return(text);
        return unescaped;
    }

    /// <summary>The items of a list of TEXT values.</summary>
    public static IEnumerable<string> Split(string list)
    {
        var start = 0;
        for (var index = 0; index < list.Length; index++)
        {
            if (list[index] == '\\')
            {
                index++;
            }
            else if (list[index] == ',')
            {
                yield return Unescape(list[start..index]);
                start = index + 1;
            }
        }
        yield return Unescape(list[start..]);
    }

    /// <summary>The text as a TEXT value. Every kind of line end becomes the same escape.</summary>
    public static string Escape(string text) =>
        text.Replace("\\", "\\\\")
            .Replace(";", "\\;")
            .Replace(",", "\\,")
            .Replace("\r\n", "\n")
            .Replace('\r', '\n')
            .Replace("\n", "\\n");

    /// <summary>
    /// The format has no way to hold a control character, so each becomes a space.
    /// </summary>
    public static string Printable(string text)
    {
        if (!text.AsSpan().ContainsAny(Controls))
            return text;

        return string.Create(text.Length, text, CopyPrintable);
    }

    /// <summary>As much of the text as a message should quote.</summary>
    public static string Excerpt(string text) =>
        text.Length > MaxExcerptLength ? text[..MaxExcerptLength] + "…" : text;

    private static char? Escaped(char afterBackslash) =>
        afterBackslash switch
        {
            'n' or 'N' => '\n',
            '\\' or ';' or ',' or ':' or '"' => afterBackslash,
            _ => null,
        };

    private static char Plain(char character) =>
        character switch
        {
            (char)FeedText.LooseBreak => '\n',
            _ when Controls.Contains(character) => ' ',
            _ => character,
        };

    private static bool IsForbidden(char character) =>
        char.IsControl(character) && character != '\t';

    private static void CopyPrintable(Span<char> destination, string text) =>
        text.AsSpan().ReplaceAny(destination, Controls, ' ');
}
