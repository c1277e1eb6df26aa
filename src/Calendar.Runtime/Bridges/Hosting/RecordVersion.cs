using System.Buffers.Binary;
using System.Text;

namespace Calendaring.Bridges.Hosting;

/// <summary>A short fingerprint of all that a calendar reads from a record.</summary>
internal readonly record struct RecordVersion(ulong Hash, bool IsSeries)
{
    public const int MaxLength = HashDigits + 1;

    private const int HashDigits = 2 * sizeof(ulong);

    /// <summary>Ends the version of a series, so that the script knows to ask for a scope.</summary>
    private const byte SeriesMark = (byte)'*';

    /// <param name="room">At least <see cref="MaxLength"/> long.</param>
    /// <returns>The part of the room that holds the text.</returns>
    public ReadOnlySpan<byte> ToUtf8(Span<byte> room)
    {
        Span<byte> hash = stackalloc byte[sizeof(ulong)];
        BinaryPrimitives.WriteUInt64BigEndian(hash, Hash);
        Convert.TryToHexStringLower(hash, room, out _);
        room[HashDigits] = SeriesMark;
        return room[..(IsSeries ? MaxLength : HashDigits)];
    }

    public override string ToString() =>
        Encoding.UTF8.GetString(ToUtf8(stackalloc byte[MaxLength]));
}
