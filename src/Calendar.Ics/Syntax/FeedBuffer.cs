namespace Calendaring;

/// <summary>Collects a stream's bytes, up to the limit.</summary>
internal sealed class FeedBuffer
{
    public const int MaxBytes = 64_000_000;

    private byte[] bytes;
    private int length;

    public FeedBuffer(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 65_536;
        bytes = expected <= MaxBytes ? new byte[expected + 1] : throw TooLarge();
    }

    public Memory<byte> Free => bytes.AsMemory(length);

    public Memory<byte> Bytes => bytes.AsMemory(0, length);

    /// <summary>False at the end of the stream.</summary>
    public bool Advance(int count)
    {
        length += count;
        if (length > MaxBytes)
            throw TooLarge();
        if (length == bytes.Length)
            Array.Resize(ref bytes, Math.Min(MaxBytes + 1, 2 * length));
        return count > 0;
    }

    private static CalendarLimitException TooLarge() =>
        new(
            FormattableString.Invariant(
                $"The feed is larger than the limit of {MaxBytes:N0} bytes."
            )
        );
}
