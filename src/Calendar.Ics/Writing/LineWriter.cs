using System.Text;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.Values;

namespace Calendaring.Ics.Writing;

/// <summary>
/// Writes content lines, folded at 75 bytes of UTF-8 and never inside a character.
/// </summary>
internal sealed class LineWriter
{
    private const int MaxLineBytes = 75;
    private const string LineEnd = "\r\n";

    private readonly StringBuilder output = new();

    public bool IsEmpty => output.Length == 0;

    public void Begin(string component) => Write("BEGIN", component);

    public void End(string component) => Write("END", component);

    /// <summary>Escapes the text. If it is null or empty, nothing is written.</summary>
    public void WriteText(string name, string? text)
    {
        if (!string.IsNullOrEmpty(text))
            Write(name, IcsText.Escape(text));
    }

    /// <summary>Writes a value with no escapes. If it is null, nothing is written.</summary>
    /// <param name="name">The property's name, with any parameters.</param>
    /// <param name="value">Its value.</param>
    public void Write(string name, string? value)
    {
        if (value is not null)
            WriteFolded(IcsText.Printable($"{name}:{value}"));
    }

    /// <summary>Writes a line that was read from a feed, unless it is no property.</summary>
    public void Write(Property property)
    {
        if (property.IsValid)
            WriteFolded(IcsText.Printable(property.ToString()));
    }

    /// <summary>Writes a component that was read from a feed, with all that is in it.</summary>
    public void Write(Component component)
    {
        Begin(component.Name);
        foreach (var property in component.OwnLines)
            Write(property);
        foreach (var child in component.Children)
            Write(child);
        End(component.Name);
    }

    /// <summary>Adds all that another writer has written.</summary>
    public void Append(LineWriter other) => output.Append(other.output);

    public override string ToString() => output.ToString();

    private void WriteFolded(string line)
    {
        if (
            Encoding.UTF8.GetByteCount(line) <= MaxLineBytes
            && !line.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
        )
        {
            output.Append(line).Append(LineEnd);
            return;
        }

        var lineBytes = 0;
        Span<char> units = stackalloc char[2];
        foreach (var rune in line.EnumerateRunes())
        {
            if (lineBytes + rune.Utf8SequenceLength > MaxLineBytes)
            {
                // The space that marks a fold counts toward the next line.
                output.Append(LineEnd).Append(' ');
                lineBytes = 1;
            }

            var unitCount = rune.EncodeToUtf16(units);
            output.Append(units[..unitCount]);
            lineBytes += rune.Utf8SequenceLength;
        }
        output.Append(LineEnd);
    }
}
