using System.Runtime.CompilerServices;
using System.Text;

namespace Calendaring.Bridges.Hosting;

/// <summary>A short fingerprint of all that a calendar reads from a record.</summary>
internal readonly record struct RecordVersion(ulong Hash, bool IsSeries)
{
    public const int MaxLength = HashDigits + 1;

    private const int BitsPerDigit = 6;

    /// <summary>They hold 60 of the hash's bits.</summary>
    private const int HashDigits = 10;

    /// <summary>Ends the version of a series, so that the script knows to ask for a scope.</summary>
    private const byte SeriesMark = (byte)'*';

    private static ReadOnlySpan<byte> Digits =>
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"u8;

    /// <summary>Takes room for <see cref="MaxLength"/> bytes of ASCII, and returns the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Write(Span<byte> room)
    {
        var rest = Hash;
        foreach (ref var digit in room[..HashDigits])
        {
            digit = Digits[(int)(rest % (1 << BitsPerDigit))];
            rest >>= BitsPerDigit;
        }

        room[HashDigits] = SeriesMark;
        return IsSeries ? MaxLength : HashDigits;
    }

    public override string ToString()
    {
        Span<byte> room = stackalloc byte[MaxLength];
        return Encoding.ASCII.GetString(room[..Write(room)]);
    }
}
