using System.Text;
using System.Text.Unicode;

namespace Calendaring.Ics.Syntax;

/// <summary>
/// A file's lines, unfolded. They stay bytes until they are needed, since a fold may lie inside a
/// character. Events keep it, so that they can be written again as they were.
/// </summary>
internal sealed class FeedText
{
    /// <summary>
    /// Joins a loose line to the text before it. It is a vertical tab, which is a line break in
    /// the one kind of text that has it, that pasted from a word processor.
    /// </summary>
    public const byte LooseBreak = 0x0B;

    private readonly byte[] bytes;
    private readonly Encoding? encoding;

    /// <param name="file">The whole file, which is overwritten.</param>
    /// <param name="given">Its encoding; null to work that out.</param>
    /// <param name="numbers">Is told where lines were joined.</param>
    public FeedText(ArraySegment<byte> file, Encoding? given, LineNumbers numbers)
    {
        if (given is not null && !Encodings.IsLikeAscii(given))
            file = Encoding.UTF8.GetBytes(given.GetString(file));
        else if (Encodings.IsUtf16(file))
            file = Encodings.Utf16ToUtf8(file);
        else if (!file.AsSpan().StartsWith(Encoding.UTF8.Preamble))
            encoding = given;

        bytes = file.Array!;
        Length = new Unfolding(file, numbers).Unfold();
        HasBadBytes = encoding is null && !Utf8.IsValid(this[..Length]);
    }

    public int Length { get; }

    /// <summary>Whether some of it is not UTF-8, and no encoding was given.</summary>
    public bool HasBadBytes { get; }

    public ReadOnlySpan<byte> this[Range range] => bytes.AsSpan(range);

    public string Decode(ReadOnlySpan<byte> some) =>
        encoding?.GetString(some) ?? Encodings.Guess(some);

    /// <summary>The line at a position, which moves on to the next.</summary>
    public Property ReadLine(ref int position)
    {
        var rest = this[position..Length];
        var length = rest.IndexOf((byte)'\n');
        var end = length < 0 ? Length : position + length;

        // Files that were joined have a byte order mark before each calendar.
        var start = rest.StartsWith(Encoding.UTF8.Preamble)
            ? position + Encoding.UTF8.Preamble.Length
            : position;
        while (start < end && bytes[start] is (byte)' ' or (byte)'\t')
            start++;

        position = end + 1;
        return new Property(this, start, end);
    }

    /// <summary>Makes the line at a position a part of the one before.</summary>
    public void JoinToLineBefore(int position) => bytes[position - 1] = LooseBreak;
}
