using System.Globalization;

namespace Calendaring.Ics.Syntax;

/// <summary>The encoding of vCalendar's day, in which "=C3=A9" is two bytes.</summary>
internal static class QuotedPrintable
{
    public const string Name = "QUOTED-PRINTABLE";

    private const int Digits = 2;

    public static bool StartsWithHex(ReadOnlySpan<byte> text) => HexAt(text) is not null;

    /// <summary>An equals sign that starts no escape stays.</summary>
    public static byte[] Decode(ReadOnlySpan<byte> text)
    {
        var bytes = new List<byte>(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var escaped = text[index] == '=' ? HexAt(text[(index + 1)..]) : null;
            bytes.Add(escaped ?? text[index]);
            if (escaped is not null)
                index += Digits;
        }
        return [.. bytes];
    }

    private static byte? HexAt(ReadOnlySpan<byte> text) =>
        text.Length >= Digits
        && byte.TryParse(
            text[..Digits],
            NumberStyles.AllowHexSpecifier,
            CultureInfo.InvariantCulture,
            out var value
        )
            ? value
            : null;
}
