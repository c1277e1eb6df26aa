using System.Buffers;

namespace Calendaring.AspNetCore.Requests;

/// <summary>
/// Sends a body in segments while it is being written. One that fits the first segment does not
/// touch the response until it is whole, and is sent with its length.
/// </summary>
/// <remarks>
/// A template cannot wait for a slow client. So full segments queue up while one is on its way, and
/// the rest are sent at the end. Only the writing thread ever starts a send.
/// </remarks>
/// <param name="response">Where it goes.</param>
/// <param name="setHeaders">Runs once, before the first byte.</param>
internal sealed class ResponseBody(HttpResponse response, Action setHeaders)
    : IBufferWriter<byte>,
        IAsyncDisposable
{
    /// <summary>Well below the size at which an array goes to the large object heap.</summary>
    private const int SegmentBytes = 64 * 1024;

    private readonly Queue<ArraySegment<byte>> waiting = [];
    private byte[] current = ArrayPool<byte>.Shared.Rent(SegmentBytes);
    private int length;
    private Task sending = Task.CompletedTask;

    /// <summary>Whether it is too late for another status.</summary>
    public bool HasStarted { get; private set; }

    public void Advance(int count) => length += count;

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (current.Length - length < Math.Max(1, sizeHint))
        {
            StartSegment(Math.Max(sizeHint, SegmentBytes));
            SendWhileReady();
        }
        return current.AsMemory(length);
    }

    /// <summary>Sends all that is left.</summary>
    public async Task CompleteAsync()
    {
        if (!HasStarted)
        {
            response.ContentLength = length;
            Start();
        }

        await sending;
        while (waiting.TryDequeue(out var segment))
            await SendAsync(segment);
        if (length > 0)
            await WriteAsync(current.AsMemory(0, length));
    }

    public async ValueTask DisposeAsync()
    {
        // If a send fails now, it is because an earlier fault has ended the request.
        await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        while (waiting.TryDequeue(out var segment))
            ArrayPool<byte>.Shared.Return(segment.Array!);
        ArrayPool<byte>.Shared.Return(current);
    }

    private void StartSegment(int size)
    {
        var next = ArrayPool<byte>.Shared.Rent(size);
        if (length > 0)
            waiting.Enqueue(new ArraySegment<byte>(current, 0, length));
        else
            ArrayPool<byte>.Shared.Return(current);

        current = next;
        length = 0;
    }

    /// <summary>A send that has failed stays in place, to throw at the end.</summary>
    private void SendWhileReady()
    {
        while (sending.IsCompletedSuccessfully && waiting.TryDequeue(out var segment))
        {
            if (!HasStarted)
                Start();
            sending = SendAsync(segment);
        }
    }

    private void Start()
    {
        HasStarted = true;
        setHeaders();
    }

    private async Task SendAsync(ArraySegment<byte> segment)
    {
        try
        {
            await WriteAsync(segment);
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(segment.Array!);
        }
    }

    private async Task WriteAsync(ReadOnlyMemory<byte> bytes) =>
        await response.BodyWriter.WriteAsync(bytes, response.HttpContext.RequestAborted);
}
