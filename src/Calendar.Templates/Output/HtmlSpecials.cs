using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Calendaring.Templates.Output;

/// <summary>The five characters that are escaped in HTML.</summary>
internal static class HtmlSpecials
{
    /// <summary>The longest text for <see cref="TryCopyPlain"/>.</summary>
    public const int ShortText = 2 * Block;

    /// <summary>The characters in a vector of 128 bits, which are tested at once.</summary>
    private const int Block = 8;

    private const int HalfBlock = Block / 2;

    public static readonly SearchValues<char> All = SearchValues.Create("&<>\"'");

    /// <summary>
    /// Each at the place of its code's last hexadecimal digit, which no two share. A place that has
    /// none holds another's, which no character with that digit can equal.
    /// </summary>
    private static ReadOnlySpan<byte> ByLastDigit => """&&"&&&&'&&&&<&>&"""u8;

    public static string EntityOf(char special) =>
        special switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            '"' => "&quot;",
            _ => "&#39;",
        };

    /// <summary>
    /// Copies a short text, and says whether it has none of them. Most printed values are a word or
    /// two, for which this is much faster than a search and then a copy.
    /// </summary>
    /// <param name="text">At most <see cref="ShortText"/> long.</param>
    /// <param name="room">No shorter than the text.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryCopyPlain(ReadOnlySpan<char> text, Span<char> room)
    {
        if (text.Length < HalfBlock)
            return TryCopyEach(text, room);

        // The text's start and its end cover it between them, and may overlap.
        if (text.Length < Block)
        {
            var firstHalf = Copy<ulong>(text, room, at: 0);
            var lastHalf = Copy<ulong>(text, room, at: text.Length - HalfBlock);
            var halves = Vector128.Create(firstHalf, lastHalf).AsUInt16();
            return ArePlain(halves, halves);
        }

        var first = Copy<Vector128<ushort>>(text, room, at: 0);
        var last = Copy<Vector128<ushort>>(text, room, at: text.Length - Block);
        return ArePlain(first, last);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryCopyEach(ReadOnlySpan<char> text, Span<char> room)
    {
        for (var at = 0; at < text.Length; at++)
        {
            if (text[at] is '&' or '<' or '>' or '"' or '\'')
                return false;

            room[at] = text[at];
        }
        return true;
    }

    /// <summary>Copies the characters that fill some bits. They must lie within both spans.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TBits Copy<TBits>(ReadOnlySpan<char> text, Span<char> room, int at)
        where TBits : unmanaged
    {
        var bits = Unsafe.ReadUnaligned<TBits>(ref BytesAt(text, at));
        Unsafe.WriteUnaligned(ref BytesAt(room, at), bits);
        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref byte BytesAt(ReadOnlySpan<char> text, int at)
    {
        ref var character = ref Unsafe.Add(ref MemoryMarshal.GetReference(text), (uint)at);
        return ref Unsafe.As<char, byte>(ref character);
    }

    /// <summary>Whether neither block has a special character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool ArePlain(Vector128<ushort> first, Vector128<ushort> second)
    {
        var bytes = Narrow(first.AsInt16(), second.AsInt16()).AsByte();
        var lastDigits = bytes & Vector128.Create((byte)0xF);
        var suspects = Vector128.ShuffleNative(Vector128.Create(ByLastDigit), lastDigits);
        return Vector128.Equals(bytes, suspects).ExtractMostSignificantBits() == 0;
    }

    /// <summary>
    /// A character that no byte can hold becomes 127 or -128, which are not special. On x86, the
    /// portable method takes seven instructions for this one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<sbyte> Narrow(Vector128<short> first, Vector128<short> second) =>
        Sse2.IsSupported
            ? Sse2.PackSignedSaturate(first, second)
            : Vector128.NarrowWithSaturation(first, second);
}
