using System.Buffers;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text.Unicode;
using Calendaring.Templates.Output;

namespace Calendaring.CompilerServices;

/// <summary>
/// One render's output, position and limits. Compiled and loaded templates both write through it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class TemplateWriter : IDisposable
{
    /// <summary>
    /// Small enough to stay in the processor's cache between a write and a flush.
    /// </summary>
    private const int ChunkLength = 8192;

    private readonly object? destination;
    private readonly DateTimeZone zone;
    private char[] buffer = TextChunks.Rent(ChunkLength);
    private TextChunks? chunks;
    private int length;
    private long flushed;
    private int openCaptures;

    /// <summary>Starts a render whose result is a string.</summary>
    public TemplateWriter(CalendarView view, string template)
        : this(view, template, null, TemplateLimits.Compiled) { }

    /// <summary>Starts a render into a text writer.</summary>
    public TemplateWriter(CalendarView view, string template, TextWriter output)
        : this(
            view,
            template,
            output ?? throw new ArgumentNullException(nameof(output)),
            TemplateLimits.Compiled
        ) { }

    /// <summary>Starts a render into UTF-8.</summary>
    public TemplateWriter(CalendarView view, string template, IBufferWriter<byte> output)
        : this(
            view,
            template,
            output ?? throw new ArgumentNullException(nameof(output)),
            TemplateLimits.Compiled
        ) { }

    internal TemplateWriter(
        CalendarView view,
        string template,
        object? destination,
        TemplateLimits limits
    )
    {
        Formats = (view ?? throw new ArgumentNullException(nameof(view))).Settings.Formats;
        zone = view.Settings.Zone;
        (file, this.destination, this.limits) = (template, destination, limits);
        Escapes = !TemplatePaths.IsPlainText(template);
    }

    internal CultureFormats Formats { get; }

    internal ZoneClock Clock => field ??= new(zone);

    internal bool Escapes { get; }

    /// <summary>Whose turn it is in each <c>array.cycle</c>.</summary>
    internal Dictionary<string, int>? Cycles { get; set; }

    /// <summary>Writes the template's own text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteLiteral(ReadOnlySpan<char> text)
    {
        // Inlined with a constant, the copy becomes a few vector moves.
        text.CopyTo(Reserve(text.Length));
        length += text.Length;
    }

    /// <summary>
    /// Starts collecting output, and returns what <see cref="EndCapture"/> needs.
    /// </summary>
    public int BeginCapture()
    {
        openCaptures++;
        return length;
    }

    /// <summary>Takes back what was written since <see cref="BeginCapture"/>.</summary>
    public Markup EndCapture(int start)
    {
        var text = new string(buffer, start, length - start);
        (length, openCaptures) = (start, openCaptures - 1);
        return Markup.Html(text);
    }

    /// <summary>
    /// Ends the render. Returns the output, or an empty string if that went to a writer.
    /// </summary>
    public string Finish()
    {
        CheckOutput(0);
        if (destination is null)
            return chunks?.Join(buffer.AsSpan(0, length)) ?? new(buffer, 0, length);
        Flush(length);
        return "";
    }

    /// <summary>Returns the buffers to their pool.</summary>
    public void Dispose()
    {
        TextChunks.Return(buffer);
        chunks?.Dispose();
        (buffer, length) = ([], 0);
    }

    /// <summary>
    /// Unlike <c>Encoding.GetBytes</c>, this does not go over the text first to count its bytes.
    /// </summary>
    private static void WriteUtf8(ReadOnlySpan<char> text, IBufferWriter<byte> output)
    {
        while (!text.IsEmpty)
        {
            Utf8.FromUtf16(
                text,
                output.GetSpan(Math.Min(text.Length, ChunkLength) + 3),
                out var read,
                out var written
            );
            output.Advance(written);
            text = text[read..];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<char> Reserve(int count)
    {
        if (buffer.Length - length < count)
            MakeRoom(count);
        return buffer.AsSpan(length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoom(int count)
    {
        // Room for a number or a date may not all be used, so it does not count before it is.
        CheckOutput(count > IsoText.MaxLength + 16 ? count : 0);

        if (openCaptures == 0 && destination is null)
        {
            var next = TextChunks.Rent(
                Math.Max(count, (int)Math.Min(4L * buffer.Length, TextChunks.MaxPooledLength))
            );
            (chunks ??= new()).Add(buffer, length);
            (buffer, flushed, length) = (next, flushed + length, 0);
            return;
        }

        // Half a surrogate pair waits for the other, or UTF-8 would get a replacement character for
        // each.
        if (openCaptures == 0 && length > 0)
            Flush(char.IsHighSurrogate(buffer[length - 1]) ? length - 1 : length);
        if (buffer.Length - length >= count)
            return;
        var larger = TextChunks.Rent(
            (int)
                Math.Max(length + count, Math.Min(2L * buffer.Length, limits.MaxOutputLength + 64L))
        );
        buffer.AsSpan(0, length).CopyTo(larger);
        TextChunks.Return(buffer);
        buffer = larger;
    }

    private void CheckOutput(int coming)
    {
        if (flushed + length + coming > limits.MaxOutputLength)
            throw Passed(
                "The output is longer than",
                limits.MaxOutputLength,
                "characters",
                nameof(TemplateLimits.MaxOutputLength)
            );
    }

    private void Flush(int count)
    {
        isFlushing = true;
        if (destination is TextWriter text)
            text.Write(buffer, 0, count);
        else
            WriteUtf8(buffer.AsSpan(0, count), (IBufferWriter<byte>)destination!);
        isFlushing = false;
        buffer.AsSpan(count, length - count).CopyTo(buffer);
        (flushed, length) = (flushed + count, length - count);
    }
}
