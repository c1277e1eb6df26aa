using System.Buffers;

namespace Calendaring.Templates.Output;

/// <summary>
/// Where a render's output goes: into a new string, or to the caller's writer of text or of UTF-8.
/// </summary>
internal readonly struct Destination
{
    /// <summary>The most characters for which room is asked of a UTF-8 writer at once.</summary>
    private const int MaxRequest = 8192;

    /// <summary>With these, even the smallest request holds a character of four bytes.</summary>
    private const int SpareBytes = 3;

    private readonly object? writer;

    private Destination(object writer) => this.writer = writer;

    /// <summary>The output is kept, and is the render's result.</summary>
    public static Destination NewString => default;

    public bool IsNewString => writer is null;

    public static Destination Of(TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(output);
        return new Destination(output);
    }

    public static Destination Of(IBufferWriter<byte> output)
    {
        ArgumentNullException.ThrowIfNull(output);
        return new Destination(output);
    }

    /// <summary>Hands the start of a buffer to the caller's writer, which there must be.</summary>
    public void Write(char[] buffer, int count)
    {
        if (writer is TextWriter text)
            text.Write(buffer, 0, count);
        else
            WriteUtf8(buffer.AsSpan(0, count), (IBufferWriter<byte>)writer!);
    }

    /// <summary>
    /// Unlike <c>Encoding.GetBytes</c>, this does not go over the text first to count its bytes.
    /// </summary>
    private static void WriteUtf8(ReadOnlySpan<char> text, IBufferWriter<byte> output)
    {
        while (!text.IsEmpty)
        {
            var bytes = output.GetSpan(Math.Min(text.Length, MaxRequest) + SpareBytes);
            var (charsRead, bytesWritten) = MarkupEncoder.Encode(text, bytes);
            output.Advance(bytesWritten);
            text = text[charsRead..];
        }
    }
}
