using System.Buffers;
using System.Text;

namespace Calendaring.Hosting.Requests;

/// <summary>
/// Text that can be written as UTF-8 without first being a string. A page is put together from
/// such parts, so that nothing of its size is left for the collector.
/// </summary>
internal sealed class Content : IEquatable<Content>
{
    /// <summary>
    /// What a template prints where <see cref="Fill"/> is to put a part. No escaped text has it.
    /// </summary>
    public const string Gap = "<!--gap-->";

    private readonly Action<IBufferWriter<byte>>? write;
    private string? text;

    /// <param name="write">Runs for each use, until <see cref="Text"/> has been read.</param>
    public Content(Action<IBufferWriter<byte>> write) => this.write = write;

    private Content(string text) => this.text = text;

    /// <summary>As a string, which stays the same from then on.</summary>
    public string Text => text ??= Encoding.UTF8.GetString(ToBytes());

    public static implicit operator Content(string text) => new(text);

    /// <summary>Puts each part in the next <see cref="Gap"/> of some markup.</summary>
    public static Content Fill(string markup, params Content[] parts)
    {
        var between = markup.Split(Gap, count: parts.Length + 1);
        return new Content(output =>
        {
            for (var i = 0; i < parts.Length; i++)
            {
                Encoding.UTF8.GetBytes(between[i], output);
                parts[i].WriteTo(output);
            }
            Encoding.UTF8.GetBytes(between[^1], output);
        });
    }

    public void WriteTo(IBufferWriter<byte> output)
    {
        if (text is null)
            write!(output);
        else
            Encoding.UTF8.GetBytes(text, output);
    }

    public ReadOnlySpan<byte> ToBytes()
    {
        var bytes = new ArrayBufferWriter<byte>();
        WriteTo(bytes);
        return bytes.WrittenSpan;
    }

    public bool Equals(Content? other) => Text == other?.Text;

    public override bool Equals(object? obj) => Equals(obj as Content);

    public override int GetHashCode() => Text.GetHashCode();
}
