using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace Calendaring.Ics.Syntax;

/// <summary>Turns a file's bytes into characters.</summary>
internal static class Encodings
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(
        1252
    )!;

    /// <summary>UTF-8, in which each byte that is not valid is read by itself, as Windows-1252.</summary>
    public static string Guess(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
            return Encoding.UTF8.GetString(bytes);

        var text = new char[bytes.Length];
        var length = 0;
        while (true)
        {
            var status = Utf8.ToUtf16(
                bytes,
                text.AsSpan(length),
                out var read,
                out var written,
                replaceInvalidSequences: false
            );
            length += written;
            if (status == OperationStatus.Done)
                return new string(text, 0, length);

            length += Windows1252.GetChars(bytes.Slice(read, 1), text.AsSpan(length));
            bytes = bytes[(read + 1)..];
        }
    }

    /// <summary>The encoding that a CHARSET parameter names; null if it is UTF-8 or unknown.</summary>
    public static Encoding? Named(string charset) =>
        charset.Equals("ISO-8859-1", StringComparison.OrdinalIgnoreCase)
            ? Windows1252
            : CodePagesEncodingProvider.Instance.GetEncoding(charset);

    /// <summary>Whether names and line ends can be found without decoding.</summary>
    public static bool IsLikeAscii(Encoding encoding) =>
        encoding.GetBytes("A:\n").AsSpan().SequenceEqual("A:\n"u8);

    /// <summary>By its byte order mark, or else by the zero in its first character.</summary>
    public static bool IsUtf16(ReadOnlySpan<byte> file) =>
        file is [0xFE, 0xFF, ..] or [0, not 0, ..] || IsLittleEndian(file);

    public static byte[] Utf16ToUtf8(Span<byte> file)
    {
        var units = MemoryMarshal.Cast<byte, ushort>(file);
        if (IsLittleEndian(file) != BitConverter.IsLittleEndian)
            BinaryPrimitives.ReverseEndianness(units, units);

        var text = MemoryMarshal.Cast<ushort, char>(units);
        JoinFoldedPairs(text);
        var utf8 = new byte[Encoding.UTF8.GetByteCount(text)];
        Encoding.UTF8.GetBytes(text, utf8);
        return utf8;
    }

    private static bool IsLittleEndian(ReadOnlySpan<byte> file) =>
        file is [0xFF, 0xFE, ..] or [not 0, 0, ..];

    /// <summary>A fold may lie between the halves of a surrogate pair. It is moved behind them.</summary>
    private static void JoinFoldedPairs(Span<char> text)
    {
        for (var index = 0; index < text.Length; index++)
        {
            if (!char.IsHighSurrogate(text[index]))
                continue;

            var after = text[(index + 1)..];
            var foldLength = after.IndexOfAnyExcept("\r\n \t");
            if (foldLength <= 0 || !char.IsLowSurrogate(after[foldLength]))
                continue;

            var low = after[foldLength];
            after[..foldLength].CopyTo(after[1..]);
            after[0] = low;
        }
    }
}
