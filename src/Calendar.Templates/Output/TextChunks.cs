namespace Calendaring.Templates.Output;

/// <summary>
/// The full buffers of a render whose result is a string. Each character is copied once, into that
/// string.
/// </summary>
internal sealed class TextChunks : IDisposable
{
    private readonly List<ArraySegment<char>> chunks = [];

    /// <summary>Takes over a buffer from <see cref="BufferPool"/>, filled to this length.</summary>
    public void Add(char[] buffer, int length) =>
        chunks.Add(new ArraySegment<char>(buffer, 0, length));

    /// <summary>The chunks and then the rest.</summary>
    public string Join(ReadOnlySpan<char> rest)
    {
        var length = rest.Length;
        foreach (var chunk in chunks)
            length += chunk.Count;
        return string.Create(length, rest, Fill);
    }

    public void Dispose()
    {
        foreach (var chunk in chunks)
            BufferPool.Return(chunk.Array!);
        chunks.Clear();
    }

    private void Fill(Span<char> text, ReadOnlySpan<char> rest)
    {
        foreach (var chunk in chunks)
        {
            chunk.AsSpan().CopyTo(text);
            text = text[chunk.Count..];
        }
        rest.CopyTo(text);
    }
}
