using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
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

    /// <summary>Packing takes from its two vectors by turns, and this order undoes that.</summary>
    private const byte SwapMiddleQuarters = 0b_11_01_10_00;

    /// <summary>Encodes as much of the text as fits.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static (int Read, int Written) Encode(ReadOnlySpan<char> text, Span<byte> room)
    {
        // Up to here, a block is left, and after any part of it a block of any characters.
        var lastRead = text.Length - 2 * Block;
        var lastWritten = room.Length - Block - Block * MaxBytesPerChar;

        var read = 0;
        var written = 0;
        while (Avx2.IsSupported && read <= lastRead && written <= lastWritten)
        {
            var others = NarrowBlock(text, read, room, written);
            if (others == 0)
            {
                read += Block;
                written += Block;
                continue;
            }

            var asciiCount = BitOperations.TrailingZeroCount(others);
            var step = EncodeOthers(text[(read + asciiCount)..], room[(written + asciiCount)..]);
            read += asciiCount + step.Read;
            written += asciiCount + step.Written;
        }

        Utf8.FromUtf16(text[read..], room[written..], out var restRead, out var restWritten);
        return (read + restRead, written + restWritten);
    }

    /// <summary>Writes a block as if it were ASCII. It must lie within both spans.</summary>
    /// <returns>A bit for each character that may not be.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint NarrowBlock(ReadOnlySpan<char> text, int from, Span<byte> room, int to)
    {
        ref var units = ref Unsafe.As<char, short>(ref MemoryMarshal.GetReference(text));
        var firstHalf = Vector256.LoadUnsafe(ref units, (uint)from);
        var secondHalf = Vector256.LoadUnsafe(ref units, (nuint)(uint)from + Block / 2);
        var quarters = Avx2.PackSignedSaturate(firstHalf, secondHalf).AsInt64();
        var bytes = Avx2.Permute4x64(quarters, SwapMiddleQuarters).AsByte();
        bytes.StoreUnsafe(ref MemoryMarshal.GetReference(room), (uint)to);

        // Beyond ASCII, a character has become either 127 or a byte with its high bit set.
        return (bytes | (bytes + Vector256<byte>.One)).ExtractMostSignificantBits();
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
