using System.Buffers;

namespace Calendaring.Ics.Values;

/// <summary>Makes text fit for a feed, or for a message about one.</summary>
internal static class IcsText
{
    private const int MaxExcerptLength = 60;

    /// <summary>The control characters of ASCII, but for the tab.</summary>
    private static readonly SearchValues<char> Controls = SearchValues.Create([
        .. Enumerable.Range(0, 128).Select(code => (char)code).Where(IsForbidden),
    ]);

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

    private static bool IsForbidden(char character) =>
        char.IsControl(character) && character != '\t';

    private static void CopyPrintable(Span<char> destination, string text) =>
        text.AsSpan().ReplaceAny(destination, Controls, ' ');
}
