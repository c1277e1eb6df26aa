using System.Buffers;

namespace Calendaring.Templates.Output;

/// <summary>
/// The full buffers of a render whose result is a string. Each character is copied once, into that
/// string.
/// </summary>
internal sealed class TextChunks : IDisposable
{
    /// <summary>
    /// The pool never frees what it is given, so larger buffers are left to the collector.
    /// </summary>
    public const int MaxPooledLength = 1 << 18;

    private readonly List<(char[] Buffer, int Length)> chunks = [];

    public static char[] Rent(int length) =>
        length <= MaxPooledLength
            ? ArrayPool<char>.Shared.Rent(length)
            : GC.AllocateUninitializedArray<char>(length);

    public static void Return(char[] buffer)
    {
        if (buffer.Length <= MaxPooledLength)
            ArrayPool<char>.Shared.Return(buffer);
    }

    /// <summary>Takes over the buffer.</summary>
    public void Add(char[] buffer, int length) => chunks.Add((buffer, length));

    /// <summary>The chunks and then the rest.</summary>
    public string Join(ReadOnlySpan<char> rest) =>
        string.Create(chunks.Sum(chunk => chunk.Length) + rest.Length, rest, (text, rest) =>
        {
            foreach (var (buffer, length) in chunks)
            {
                buffer.AsSpan(0, length).CopyTo(text);
                text = text[length..];
            }
            rest.CopyTo(text);
        });

    public void Dispose()
    {
        chunks.ForEach(chunk => Return(chunk.Buffer));
        chunks.Clear();
    }
}
