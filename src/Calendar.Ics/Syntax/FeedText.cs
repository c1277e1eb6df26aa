using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace Calendaring;

/// <summary>
/// A file's lines, unfolded. They stay bytes until they are needed, since a fold may lie inside a
/// character.
/// </summary>
internal sealed class FeedText(Memory<byte> file, CancellationToken cancellation = default)
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(
        1252
    )!;

    private readonly ReadOnlyMemory<byte> bytes = Unfold(FromUtf16(file));

    public int Length => bytes.Length;

    /// <summary>UTF-8 where it is valid, and otherwise Windows-1252.</summary>
    public static string Decode(ReadOnlySpan<byte> line) =>
        (Utf8.IsValid(line) ? Encoding.UTF8 : Windows1252).GetString(line);

    /// <summary>The line at a position, which moves on to the next.</summary>
    public ReadOnlySpan<byte> ReadLine(ref int position)
    {
        cancellation.ThrowIfCancellationRequested();
        var rest = bytes.Span[position..];
        var line = rest.IndexOf((byte)'\n') is >= 0 and var end ? rest[..end] : rest;
        position += line.Length + 1;

        // Files that were joined have a mark before each calendar.
        return (line.StartsWith(Encoding.UTF8.Preamble) ? line[3..] : line).TrimStart(" \t"u8);
    }

    private static Memory<byte> FromUtf16(Memory<byte> file)
    {
        var isBigEndian = file.Span is [0xFE, 0xFF, ..] or [0, not 0, ..];
        if (!isBigEndian && file.Span is not ([0xFF, 0xFE, ..] or [not 0, 0, ..]))
            return file;
        var units = MemoryMarshal.Cast<byte, ushort>(file.Span);
        if (isBigEndian == BitConverter.IsLittleEndian)
            BinaryPrimitives.ReverseEndianness(units, units);
        var text = MemoryMarshal.Cast<ushort, char>(units[..Unfold(units)]);
        var utf8 = new byte[Encoding.UTF8.GetByteCount(text)];
        Encoding.UTF8.GetBytes(text, utf8);
        return utf8;
    }

    private static Memory<byte> Unfold(Memory<byte> file) => file[..Unfold(file.Span)];

    /// <summary>
    /// In place. Any run of line ends becomes one line feed, or nothing if a space or a tab
    /// follows. Returns the new length.
    /// </summary>
    private static int Unfold<TUnit>(Span<TUnit> text)
        where TUnit : System.Numerics.IBinaryInteger<TUnit>
    {
        var (feed, carriageReturn, length) = (
            TUnit.CreateTruncating('\n'),
            TUnit.CreateTruncating('\r'),
            0
        );
        for (var rest = text; !rest.IsEmpty; )
        {
            var line = rest.IndexOfAny(feed, carriageReturn) is >= 0 and var end
                ? rest[..end]
                : rest;
            line.CopyTo(text[length..]);
            length += line.Length;
            rest = rest[line.Length..];
            rest = rest.IndexOfAnyExcept(feed, carriageReturn) is >= 0 and var next
                ? rest[next..]
                : [];
            if (!rest.IsEmpty && int.CreateTruncating(rest[0]) is ' ' or '\t')
                rest = rest[1..];
            else if (!rest.IsEmpty)
                text[length++] = feed;
        }
        return length;
    }
}
