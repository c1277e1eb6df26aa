using System.Buffers;
using System.Text;
using Calendaring.Ics.Values;

namespace Calendaring.Ics.Syntax;

/// <summary>A line of a feed, NAME;PARAMETER=…:VALUE. Each part is decoded when it is asked for.</summary>
internal readonly struct Property
{
    private static readonly SearchValues<byte> NameBytes = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_."u8
    );

    private readonly FeedText text;
    private readonly int nameEnd;
    private readonly int end;

    /// <summary>Where the colon before the value is; the end if there is none.</summary>
    private readonly int colon;

    public Property(FeedText text, int start, int end)
    {
        this.text = text;
        this.end = end;
        Position = start;

        var line = text[start..end];
        var nameLength = line.IndexOfAnyExcept(NameBytes);
        var hasName = nameLength > 0 && line[nameLength] is (byte)':' or (byte)';';
        Name = hasName ? PropertyNames.Find(line[..nameLength]) : PropertyName.Other;
        nameEnd = hasName ? start + nameLength : end;
        colon = nameEnd + Parameters.LengthOf(text[nameEnd..end], Name.HoldsTimes());
    }

    public PropertyName Name { get; }

    /// <summary>Where it starts in the text.</summary>
    public int Position { get; }

    /// <summary>False for a line with no name or no colon.</summary>
    public bool IsValid => colon < end;

    public ReadOnlySpan<byte> Line => text[Position..end];

    public ReadOnlySpan<byte> WrittenName => text[Position..nameEnd];

    public Parameters Parameters => new(text[nameEnd..colon]);

    /// <summary>As it is written.</summary>
    public ReadOnlySpan<byte> Value => IsValid ? text[(colon + 1)..end] : default;

    public bool IsBlank => Value.IndexOfAnyExcept((byte)' ', (byte)'\t') < 0;

    /// <summary>The value, with its escapes undone.</summary>
    public string Text => IcsText.Unescape(EscapedText);

    /// <summary>The value as characters, but with its escapes.</summary>
    public string EscapedText
    {
        get
        {
            if (colon == nameEnd)
                return text.Decode(Value);

            var isQuoted = IsQuotedPrintable;
            var bytes = isQuoted ? QuotedPrintable.Decode(Value) : Value;
            var decoded = Charset?.GetString(bytes) ?? text.Decode(bytes);
            return isQuoted ? decoded.ReplaceLineEndings(@"\n") : decoded;
        }
    }

    /// <summary>The encoding that the line names for itself; null for the file's.</summary>
    public Encoding? Charset =>
        ParameterText("CHARSET"u8) is { } name ? Encodings.Named(name) : null;

    /// <summary>The beginning of the line, for a message.</summary>
    public string Excerpt =>
        IcsText.Excerpt(
            IcsText.Printable(text.Decode(Line[..Math.Min(Line.Length, IcsText.MaxQuotedBytes)]))
        );

    private bool IsQuotedPrintable
    {
        get
        {
            foreach (var parameter in Parameters)
            {
                if (parameter.SaysQuotedPrintable)
                    return true;
            }
            return false;
        }
    }

    /// <summary>Whether the value is a word, in any case.</summary>
    public bool Says(ReadOnlySpan<byte> word) => Ascii.EqualsIgnoreCase(Value.Trim(" \t"u8), word);

    /// <summary>Null if it is missing or blank.</summary>
    public string? ParameterText(ReadOnlySpan<byte> name) =>
        Parameters.Find(name) is { IsEmpty: false } value ? text.Decode(value) : null;

    /// <summary>The line as valid text that needs no encoding of its own, and is not yet folded.</summary>
    public override string ToString()
    {
        var line = new StringBuilder(text.Decode(WrittenName).ToUpperInvariant());
        foreach (var parameter in Parameters)
        {
            var isAboutEncoding = parameter.SaysQuotedPrintable || parameter.IsNamed("CHARSET"u8);
            if (!isAboutEncoding && !parameter.Name.IsEmpty)
                line.Append(';').Append(text.Decode(parameter.Written));
        }

        var value = EscapedText.Replace(
            $"{(char)FeedText.LooseBreak}",
            @"\n",
            StringComparison.Ordinal
        );
        return line.Append(':').Append(value).ToString();
    }
}
