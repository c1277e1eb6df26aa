using System.Text;

namespace Calendaring;

/// <summary>
/// Writes content lines, folded at 75 bytes of UTF-8 and never inside a character. A null value
/// writes nothing.
/// </summary>
internal sealed class LineWriter
{
    private const int MaxBytes = 75;

    public StringBuilder Output { get; } = new();

    public static string Escape(string text) =>
        text.Replace("\\", "\\\\")
            .Replace(";", "\\;")
            .Replace(",", "\\,")
            .Replace("\r\n", "\n")
            .Replace('\r', '\n')
            .Replace("\n", "\\n");

    public void Text(string name, string? value) =>
        Raw(name, string.IsNullOrEmpty(value) ? null : Escape(value));

    public void Raw(string name, string? value)
    {
        if (value is null)
            return;
        var bytes = 0;
        Span<char> units = stackalloc char[2];
        foreach (var rune in IcsValues.Printable($"{name}:{value}").EnumerateRunes())
        {
            if ((bytes += rune.Utf8SequenceLength) > MaxBytes)
            {
                Output.Append("\r\n ");
                bytes = 1 + rune.Utf8SequenceLength;
            }
            Output.Append(units[..rune.EncodeToUtf16(units)]);
        }
        Output.Append("\r\n");
    }
}
