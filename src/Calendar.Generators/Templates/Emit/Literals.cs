using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>Spells constants in C#.</summary>
internal static class Literals
{
    private const int PieceWidth = 60;

    /// <summary>A longer text stays on one line, as its pieces would slow the compiler.</summary>
    private const int MaxBrokenLength = 10_000;

    /// <summary>Text up to and with the next space, end of a tag or end of a line.</summary>
    private static readonly Regex Word = new(@"[^ >\n]*[ >]?\n?");

    private static readonly Fragment NextPiece = new Fragment.Break("", "\"", "+ \"");

    public static string Of(object value) =>
        value switch
        {
            bool flag => flag ? "true" : "false",
            string text => CodeWriter.Literal(text),
            int.MaxValue => "int.MaxValue",
            double number => number.ToString("R", CultureInfo.InvariantCulture) + "d",
            float number => number.ToString("R", CultureInfo.InvariantCulture) + "f",
            decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    /// <summary>
    /// A string that, if it does not fit, becomes a sum of pieces. The compiler joins them again.
    /// </summary>
    public static Fragment Breakable(string text)
    {
        if (text.Length > MaxBrokenLength)
            return CodeWriter.Literal(text);

        var parts = new List<Fragment>();
        foreach (var piece in Pieces(text))
            parts.AddRange(parts.Count == 0 ? [piece] : [NextPiece, piece]);
        return Fragment.Group("\"", Fragment.Indented([.. parts]), "\"");
    }

    /// <summary>
    /// The text, escaped, in pieces that end with its lines or before they get long.
    /// </summary>
    private static IEnumerable<string> Pieces(string text)
    {
        var piece = new StringBuilder();
        var isAtLineEnd = false;
        foreach (Match word in Word.Matches(text))
        {
            var escaped = Escape(word.Value);
            var isFull = isAtLineEnd || piece.Length + escaped.Length > PieceWidth;
            if (isFull && piece.Length > 0 && escaped.Length > 0)
            {
                yield return piece.ToString();
                piece.Clear();
            }

            piece.Append(escaped);
            isAtLineEnd = word.Value is [.., '\n'];
        }
        yield return piece.ToString();
    }

    private static string Escape(string text)
    {
        var quoted = CodeWriter.Literal(text);
        return quoted.Substring(1, quoted.Length - 2);
    }
}
