using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using System.Text.Unicode;

namespace Calendaring.Templates.Output;

/// <summary>
/// Gives the same UTF-8 as <see cref="Utf8"/>, but faster for markup: long runs of ASCII, with here
/// and there a dash or an accent. The general method leaves its fast path at each of those.
/// </summary>
internal static class MarkupEncoder
{
    /// <summary>The characters that make a vector of 256 bits, if each becomes one byte.</summary>
    private const int Block = 32;

    /// <summary>The most bytes that one character of UTF-16 becomes.</summary>
    private const int MaxBytesPerChar = 3;

    /// <summary>Encodes as much of the text as fits.</summary>
    public static (int Read, int Written) Encode(ReadOnlySpan<char> text, Span<byte> room)
    {
        var unread = text;
        var unwritten = room;
        while (HasWholeBlock(unread, unwritten))
        {
            var asciiCount = NarrowBlock(unread, unwritten);
            if (asciiCount == Block)
            {
                unread = unread[Block..];
                unwritten = unwritten[Block..];
                continue;
            }

            var (read, written) = EncodeOthers(unread[asciiCount..], unwritten[asciiCount..]);
            unread = unread[(asciiCount + read)..];
            unwritten = unwritten[(asciiCount + written)..];
        }

        Utf8.FromUtf16(unread, unwritten, out var lastRead, out var lastWritten);
        return (
            text.Length - unread.Length + lastRead,
            room.Length - unwritten.Length + lastWritten
        );
    }

    /// <summary>Whether a block is left, and after any part of it a block of any characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasWholeBlock(ReadOnlySpan<char> text, Span<byte> room) =>
        Vector256.IsHardwareAccelerated
        && text.Length >= 2 * Block
        && room.Length >= Block + Block * MaxBytesPerChar;

    /// <summary>Writes a block as if it were ASCII, and returns how much of its start was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NarrowBlock(ReadOnlySpan<char> text, Span<byte> room)
    {
        var units = MemoryMarshal.Cast<char, ushort>(text[..Block]);
        var firstHalf = Vector256.Create(units);
        var secondHalf = Vector256.Create(units[(Block / 2)..]);
        var bytes = Vector256.NarrowWithSaturation(firstHalf, secondHalf);
        bytes.CopyTo(room);

        // Only a character beyond ASCII leaves its byte's high bit set.
        return BitOperations.TrailingZeroCount(bytes.ExtractMostSignificantBits());
    }

    /// <summary>A character that stands alone amid ASCII, or else a block in another script.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Read, int Written) EncodeOthers(ReadOnlySpan<char> text, Span<byte> room)
    {
        if (char.IsAscii(text[1]) && Rune.TryCreate(text[0], out var alone))
            return (1, alone.EncodeToUtf8(room));

        Utf8.FromUtf16(text[..Block], room, out var read, out var written, isFinalBlock: false);
        return (read, written);
    }
}
