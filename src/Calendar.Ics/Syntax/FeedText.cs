using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace Calendaring.Ics.Syntax;

/// <summary>
/// A file's lines, unfolded. They stay bytes until they are needed, since a fold may lie inside a
/// character.
/// </summary>
internal sealed class FeedText
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(
        1252
    )!;

    private readonly ReadOnlyMemory<byte> bytes;
    private readonly CancellationToken cancellation;

    /// <param name="file">The whole file, which is overwritten.</param>
    /// <param name="cancellation">Checked before each line is read.</param>
    public FeedText(Memory<byte> file, CancellationToken cancellation = default)
    {
        if (IsBigEndianUtf16(file.Span) || IsLittleEndianUtf16(file.Span))
            file = Utf16ToUtf8(file.Span);

        bytes = file[..Unfolding.Unfold(file.Span)];
        this.cancellation = cancellation;
    }

    public int Length => bytes.Length;

    /// <summary>UTF-8 where it is valid, and otherwise Windows-1252.</summary>
    public static string Decode(ReadOnlySpan<byte> line)
    {
        var encoding = Utf8.IsValid(line) ? Encoding.UTF8 : Windows1252;
        return encoding.GetString(line);
    }

    /// <summary>The line at a position, which moves on to the next.</summary>
    public ReadOnlySpan<byte> ReadLine(ref int position)
    {
        cancellation.ThrowIfCancellationRequested();
        var rest = bytes.Span[position..];
        var end = rest.IndexOf((byte)'\n');
        var line = end < 0 ? rest : rest[..end];
        position += line.Length + 1;

        // Files that were joined have a byte order mark before each calendar.
        var mark = Encoding.UTF8.Preamble;
        if (line.StartsWith(mark))
            line = line[mark.Length..];
        return line.TrimStart(" \t"u8);
    }

    /// <summary>By its byte order mark, or else by the zero in its first character.</summary>
    private static bool IsBigEndianUtf16(ReadOnlySpan<byte> file) =>
        file is [0xFE, 0xFF, ..] or [0, not 0, ..];

    /// <inheritdoc cref="IsBigEndianUtf16"/>
    private static bool IsLittleEndianUtf16(ReadOnlySpan<byte> file) =>
        file is [0xFF, 0xFE, ..] or [not 0, 0, ..];

    private static byte[] Utf16ToUtf8(Span<byte> file)
    {
        var units = MemoryMarshal.Cast<byte, ushort>(file);
        var isInMachineOrder = IsLittleEndianUtf16(file) == BitConverter.IsLittleEndian;
        if (!isInMachineOrder)
            BinaryPrimitives.ReverseEndianness(units, units);

        // A fold may lie between the halves of a surrogate pair.
        var unfolded = units[..Unfolding.Unfold(units)];
        var text = MemoryMarshal.Cast<ushort, char>(unfolded);
        var utf8 = new byte[Encoding.UTF8.GetByteCount(text)];
        Encoding.UTF8.GetBytes(text, utf8);
        return utf8;
    }
}
