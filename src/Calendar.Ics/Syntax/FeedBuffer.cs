namespace Calendaring.Ics.Syntax;

/// <summary>Collects a stream's bytes, up to the limit on a feed's size.</summary>
internal sealed class FeedBuffer
{
    private const int MaxBytes = 64_000_000;
    private const int GuessedLength = 65_536;

    private byte[] bytes;
    private int length;

    private FeedBuffer(Stream stream)
    {
        var expected = stream.CanSeek
            ? Math.Max(0, stream.Length - stream.Position)
            : GuessedLength;
        if (expected > MaxBytes)
            throw TooLarge();

        // The spare byte leaves room for the read that finds the end.
        bytes = GC.AllocateUninitializedArray<byte>((int)expected + 1);
    }

    private ArraySegment<byte> Filled => new(bytes, 0, length);

    private Memory<byte> Free => bytes.AsMemory(length);

    /// <exception cref="CalendarLimitException">The stream is too long.</exception>
    public static ArraySegment<byte> ReadToEnd(Stream stream)
    {
        var buffer = new FeedBuffer(stream);
        int count;
        do
        {
            count = stream.Read(buffer.Free.Span);
            buffer.Advance(count);
        } while (count > 0);
        return buffer.Filled;
    }

    /// <inheritdoc cref="ReadToEnd"/>
    public static async ValueTask<ArraySegment<byte>> ReadToEndAsync(
        Stream stream,
        CancellationToken cancellation
    )
    {
        var buffer = new FeedBuffer(stream);
        int count;
        do
        {
            count = await stream.ReadAsync(buffer.Free, cancellation).ConfigureAwait(false);
            buffer.Advance(count);
        } while (count > 0);
        return buffer.Filled;
    }

    private static CalendarLimitException TooLarge() =>
        new(
            FormattableString.Invariant(
                $"The feed is larger than the limit of {MaxBytes:N0} bytes."
            )
        );

    private void Advance(int count)
    {
        length += count;
        if (length > MaxBytes)
            throw TooLarge();
        if (length == bytes.Length)
            Array.Resize(ref bytes, Math.Min(MaxBytes + 1, 2 * length));
    }
}
