using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Calendaring.Bridges.Hosting;

namespace Calendaring.Hosting.Pages;

/// <summary>
/// A JSON object with a member for each record of a page. These are its only JSON of any size, and
/// their keys seldom need the checks that the general writer spends its time on.
/// </summary>
/// <param name="capacity">How many bytes are expected.</param>
internal sealed class RecordMap(int capacity)
{
    /// <summary>In a server that has just started, tiered compilation would take seconds.</summary>
    private const MethodImplOptions OptimizedAtOnce =
        MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>Enough for any number or version, and for the punctuation around it.</summary>
    private const int SpareBytes = 32;

    private byte[] bytes = GC.AllocateUninitializedArray<byte>(capacity);

    /// <summary>Up to the end of the last member.</summary>
    private int length;

    [MethodImpl(OptimizedAtOnce)]
    public void Add(in RecordId key, RecordVersion version)
    {
        var room = StartMember(key);
        room[0] = (byte)'"';
        var end = 1 + version.Write(room[1..]);
        room[end] = (byte)'"';
        length += end + 1;
    }

    [MethodImpl(OptimizedAtOnce)]
    public void Add(in RecordId key, long? number)
    {
        var room = StartMember(key);
        length += number is { } given ? Write(room, given) : Write(room, "null"u8);
    }

    /// <summary>The object as it stands, in UTF-8.</summary>
    public ReadOnlySpan<byte> ToJson()
    {
        if (length == 0)
            return "{}"u8;

        bytes[length] = (byte)'}';
        return bytes.AsSpan(0, length + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Write(Span<byte> room, long number)
    {
        Utf8Formatter.TryFormat(number, room, out var written);
        return written;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Write(Span<byte> room, ReadOnlySpan<byte> text)
    {
        text.CopyTo(room);
        return text.Length;
    }

    /// <summary>Serves for Guids, and for numbers after the name of a kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryWritePlain(Span<byte> room, string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (!char.IsAsciiLetterOrDigit(text[i]) && text[i] is not ('-' or ':'))
                return false;
            room[i] = (byte)text[i];
        }
        return true;
    }

    /// <summary>Writes all up to the value, and gives the room for that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> StartMember(in RecordId key)
    {
        var separator = length == 0 ? '{' : ',';
        Append([(byte)separator, (byte)'"']);
        if (key.Text is null)
            length += Write(Reserve(), key.Number);
        else
            AppendText(key.Text);

        Append("\":"u8);
        return Reserve();
    }

    /// <summary>Half of a surrogate pair is replaced, as it is in the markup.</summary>
    [MethodImpl(OptimizedAtOnce)]
    private void AppendText(string text)
    {
        if (TryWritePlain(Reserve(text.Length), text))
            length += text.Length;
        else
            Append(JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text)).EncodedUtf8Bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(ReadOnlySpan<byte> text) => length += Write(Reserve(text.Length), text);

    /// <summary>Room for a text of so many bytes, and some to spare.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reserve(int textBytes = 0)
    {
        var needed = length + textBytes + SpareBytes;
        if (needed > bytes.Length)
            Array.Resize(ref bytes, 2 * needed);
        return bytes.AsSpan(length);
    }
}
