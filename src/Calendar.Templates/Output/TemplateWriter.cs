using System.Buffers;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Calendaring.Bridges.Templates;
using Calendaring.Shared;
using Calendaring.Templates.Output;
using Calendaring.Time;

namespace Calendaring.CompilerServices;

/// <summary>
/// One render's output, position and limits. Compiled and loaded templates both write through it.
/// </summary>
/// <remarks>
/// Generated code calls this class for every piece of a page, and inlines the hottest calls. That
/// is why the buffer, the position and the counters are plain fields of one object.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class TemplateWriter : IDisposable
{
    /// <summary>
    /// Small enough to stay in the processor's cache between a write and a flush.
    /// </summary>
    private const int FirstBufferLength = 8192;

    /// <summary>How many times as long each chunk of a string is as the one before.</summary>
    private const long ChunkGrowth = 4;

    /// <summary>How many times as long a buffer becomes when it cannot be emptied.</summary>
    private const long BufferGrowth = 2;

    /// <summary>
    /// A request for up to this much may be for a number or a date of any length.
    /// </summary>
    private const int MaxEstimate = IsoText.MaxLength + 16;

    /// <summary>Room past the output's limit, so that such an estimate still fits.</summary>
    private const long RoomPastLimit = 64;

    private readonly CalendarView view;
    private readonly Destination destination;
    private char[] buffer = BufferPool.Rent(FirstBufferLength);

    /// <summary>How much of the buffer is filled.</summary>
    private int length;

    /// <summary>How much output has left the buffer, for a chunk or for the destination.</summary>
    private long lengthBeforeBuffer;

    private TextChunks? chunks;

    /// <summary>While a capture is open, nothing leaves the buffer.</summary>
    private int openCaptures;

    /// <summary>Stays set if the destination throws, which tells whose fault that is.</summary>
    private bool isFlushing;

    /// <summary>Starts a render whose result is a string.</summary>
    public TemplateWriter(CalendarView view, string template)
        : this(view, template, Destination.NewString, TemplateLimits.Compiled) { }

    /// <summary>Starts a render into a text writer.</summary>
    public TemplateWriter(CalendarView view, string template, TextWriter output)
        : this(view, template, Destination.Of(output), TemplateLimits.Compiled) { }

    /// <summary>Starts a render into UTF-8.</summary>
    public TemplateWriter(CalendarView view, string template, IBufferWriter<byte> output)
        : this(view, template, Destination.Of(output), TemplateLimits.Compiled) { }

    internal TemplateWriter(
        CalendarView view,
        string template,
        Destination destination,
        TemplateLimits limits
    )
    {
        ArgumentNullException.ThrowIfNull(view);

        this.view = view;
        this.destination = destination;
        this.limits = limits;
        files = new string[Math.Min(UsualDepth, limits.MaxDepth) + 1];
        files[0] = template;
        escapesHtml = !TemplatePaths.IsPlainText(template);
        Locale = new ViewLocale(view);
    }

    internal ViewLocale Locale { get; }

    internal CalendarView View => view;

    internal ZoneClock Clock => field ??= new ZoneClock(Locale.Zone);

    /// <summary>Whose turn it is in each <c>array.cycle</c>.</summary>
    internal Dictionary<string, int> Cycles => field ??= [];

    /// <summary>Writes the template's own text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteLiteral(ReadOnlySpan<char> text)
    {
        var start = length;
        var chars = buffer;
        if (!Fits(chars, start, text.Length))
        {
            MakeRoomAndWrite(text);
            return;
        }

        // Inlined with a constant, the copy becomes a few vector moves.
        length = start + text.Length;
        text.CopyTo(Room(chars, start, text.Length));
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
        length = start;
        openCaptures--;
        return Markup.Html(text);
    }

    /// <summary>
    /// Ends the render. Returns the output, or an empty string if that went to a writer.
    /// </summary>
    public string Finish()
    {
        CheckOutput(coming: 0);
        if (!destination.IsNewString)
        {
            Flush(length);
            return "";
        }

        var rest = buffer.AsSpan(0, length);
        return chunks is null ? new string(rest) : chunks.Join(rest);
    }

    /// <summary>Returns the buffers to their pool.</summary>
    public void Dispose()
    {
        BufferPool.Return(buffer);
        chunks?.Dispose();
        buffer = [];
        length = 0;
    }

    /// <summary>Without a sign, the sum cannot overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Fits(char[] chars, int start, int count) =>
        (uint)(start + count) <= (uint)chars.Length;

    /// <summary>Part of a buffer. This checks nothing, so <see cref="Fits"/> comes first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<char> Room(char[] chars, int start, int count)
    {
        ref var first = ref MemoryMarshal.GetArrayDataReference(chars);
        return MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, (uint)start), count);
    }

    /// <summary>
    /// Makes room for so many characters. It may change <see cref="length"/>, so the caller adds
    /// what it wrote only afterwards.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<char> Reserve(int count)
    {
        if (!Fits(buffer, length, count))
            MakeRoom(count);
        return Room(buffer, length, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoomAndWrite(ReadOnlySpan<char> text)
    {
        text.CopyTo(Reserve(text.Length));
        length += text.Length;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoom(int count)
    {
        // Room for a number or a date may not all be used, so it does not count before it is.
        CheckOutput(coming: count > MaxEstimate ? count : 0);

        if (openCaptures == 0)
        {
            if (destination.IsNewString)
                StartChunk(count);
            else
                FlushWholeCharacters();
        }

        if (buffer.Length - length < count)
            Grow(count);
    }

    /// <summary>Sets the buffer aside as it is, and goes on in a new one.</summary>
    private void StartChunk(int count)
    {
        var preferred = (int)Math.Min(ChunkGrowth * buffer.Length, BufferPool.MaxPooledLength);
        var next = BufferPool.Rent(Math.Max(count, preferred));

        chunks ??= new TextChunks();
        chunks.Add(buffer, length);
        lengthBeforeBuffer += length;
        buffer = next;
        length = 0;
    }

    /// <summary>Moves the buffer's text into a larger one.</summary>
    private void Grow(int count)
    {
        var mostNeeded = limits.MaxOutputLength + RoomPastLimit;
        var preferred = Math.Min(BufferGrowth * buffer.Length, mostNeeded);
        var larger = BufferPool.Rent((int)Math.Max(length + count, preferred));

        buffer.AsSpan(0, length).CopyTo(larger);
        BufferPool.Return(buffer);
        buffer = larger;
    }

    /// <summary>
    /// Half a surrogate pair waits for the other, or UTF-8 would get a replacement character for
    /// each.
    /// </summary>
    private void FlushWholeCharacters()
    {
        if (length == 0)
            return;

        var endsInHalfPair = char.IsHighSurrogate(buffer[length - 1]);
        Flush(endsInHalfPair ? length - 1 : length);
    }

    /// <summary>Hands so many characters to the destination, and keeps the rest.</summary>
    private void Flush(int count)
    {
        isFlushing = true;
        destination.Write(buffer, count);
        isFlushing = false;

        buffer.AsSpan(count, length - count).CopyTo(buffer);
        lengthBeforeBuffer += count;
        length -= count;
    }
}
