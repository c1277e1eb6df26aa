using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Calendaring.Bridges.Hosting;

namespace Calendaring.Hosting.Pages;

/// <summary>
/// Writes a JSON object with a member for each record of a page. These are its only JSON of any
/// size, and their keys seldom need the checks that the general writer spends its time on.
/// </summary>
internal ref struct RecordMapWriter
{
    /// <summary>In a server that has just started, tiered compilation would take seconds.</summary>
    private const MethodImplOptions OptimizedAtOnce =
        MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>How much room is asked of the output at once.</summary>
    private const int ChunkBytes = 4 * 1024;

    /// <summary>Enough for any value, and for the punctuation of a member.</summary>
    private const int BytesBesideKey = 32;

    private readonly IBufferWriter<byte> output;
    private Span<byte> room;
    private int length;
    private bool hasMembers;

    public RecordMapWriter(IBufferWriter<byte> output)
    {
        this.output = output;
        room = output.GetSpan(ChunkBytes);
        Append('{');
    }

    [MethodImpl(OptimizedAtOnce)]
    public void Write(string key, RecordVersion version)
    {
        WriteKey(key);
        Append('"');
        length += version.Write(room[length..]);
        Append('"');
    }

    [MethodImpl(OptimizedAtOnce)]
    public void Write(string key, long? number)
    {
        WriteKey(key);
        if (number is not { } given)
        {
            Append("null"u8);
            return;
        }

        Utf8Formatter.TryFormat(given, room[length..], out var written);
        length += written;
    }

    public void End()
    {
        Append('}');
        output.Advance(length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteKey(string key)
    {
        Reserve(key.Length + BytesBesideKey);
        if (hasMembers)
            Append(',');
        hasMembers = true;

        Append('"');
        if (!TryAppendPlain(key))
            AppendEscaped(key);
        Append('"');
        Append(':');
    }

    /// <summary>Serves for numbers and for Guids, also after the name of a kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAppendPlain(string key)
    {
        var bytes = room.Slice(length, key.Length);
        for (var i = 0; i < key.Length; i++)
        {
            if (!char.IsAsciiLetterOrDigit(key[i]) && key[i] is not ('-' or ':'))
                return false;
            bytes[i] = (byte)key[i];
        }

        length += key.Length;
        return true;
    }

    /// <summary>Half of a surrogate pair is replaced, as it is in the markup.</summary>
    private void AppendEscaped(string key)
    {
        var escaped = JsonEncodedText.Encode(Encoding.UTF8.GetBytes(key)).EncodedUtf8Bytes;
        Reserve(escaped.Length + BytesBesideKey);
        Append(escaped);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int count)
    {
        if (room.Length - length >= count)
            return;

        output.Advance(length);
        room = output.GetSpan(Math.Max(count, ChunkBytes));
        length = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(char ascii) => room[length++] = (byte)ascii;

    private void Append(scoped ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(room[length..]);
        length += bytes.Length;
    }
}
