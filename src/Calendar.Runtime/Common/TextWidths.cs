using System.Globalization;

namespace Calendaring.Common;

/// <summary>
/// Guesses how wide text is, for pictures. The reader's font is unknown, so the guesses suit a wide
/// sans-serif, and text in a narrower one ends a little early.
/// </summary>
internal static class TextWidths
{
    private const string Ellipsis = "…";
    private const double BoldFactor = 1.14;

    /// <summary>From here on, most characters are square: Hangul, symbols, CJK and emoji.</summary>
    private const char FirstSquare = '\u2190';

    public static double Of(string text, double fontSize)
    {
        var ems = 0.0;
        for (var at = 0; at < text.Length; at += StringInfo.GetNextTextElementLength(text, at))
            ems += EmsOf(text[at]);
        return ems * fontSize;
    }

    /// <summary>
    /// The text if it fits. Otherwise as many whole letters as fit with an ellipsis, or nothing if
    /// not even the ellipsis does.
    /// </summary>
    public static string Fit(string text, double width, double fontSize, bool isBold)
    {
        var size = isBold ? fontSize * BoldFactor : fontSize;
        var widthBeforeEllipsis = width - Of(Ellipsis, size);
        var used = 0.0;
        var kept = 0;
        for (var at = 0; at < text.Length; )
        {
            used += EmsOf(text[at]) * size;
            if (used > width)
                return widthBeforeEllipsis < 0 ? "" : text[..kept].TrimEnd() + Ellipsis;

            at += StringInfo.GetNextTextElementLength(text, at);
            if (used <= widthBeforeEllipsis)
                kept = at;
        }
        return text;
    }

    /// <summary>The width of the letter that a character starts, as a part of the font's size.</summary>
    private static double EmsOf(char first) =>
        first switch
        {
            'i' or 'j' or 'l' or 'I' or 'J' or '\'' => 0.3,
            ' ' or '\u00a0' or '\u202f' or '.' or ',' or ':' or ';' or '·' => 0.33,
            'f' or 'r' or 't' or '-' or '(' or ')' or '/' or '!' => 0.41,
            'c' or 's' or 'z' or '–' => 0.54,
            'm' or 'M' or 'W' or '@' or '%' or '…' or '—' => 0.98,
            'w' or '&' or '+' or '#' or '<' or '>' or '=' => 0.83,
            _ when char.IsSurrogate(first) => 1.25,
            >= FirstSquare => 1,
            _ when char.IsUpper(first) => 0.73,
            _ => 0.63,
        };
}
