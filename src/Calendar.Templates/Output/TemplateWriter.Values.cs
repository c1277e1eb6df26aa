using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using Calendaring.Templates.Output.Values;

namespace Calendaring.CompilerServices;

public sealed partial class TemplateWriter
{
    private const int NumberLength = 40;

    private static readonly SearchValues<char> Special = SearchValues.Create("&<>\"'");

    /// <summary>Prints text, escaped unless the template is plain text.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Write(string? value) => WriteEscaped(value);

    /// <summary>Prints markup as it is, and other text escaped.</summary>
    public void Write(Markup value)
    {
        if (value.IsHtml)
            WriteLiteral(value.Text);
        else
            WriteEscaped(value.Text);
    }

    /// <summary>Prints a whole number.</summary>
    public void Write(long value)
    {
        var written = Digits.Whole(Reserve(NumberLength), value);
        length += written;
    }

    /// <summary>Prints a number in the invariant culture.</summary>
    public void Write(Number value)
    {
        var written = value.Format(Reserve(NumberLength));
        length += written;
    }

    /// <summary>Prints "true" or "false".</summary>
    public void Write(bool? value) =>
        WriteLiteral(
            value switch
            {
                true => "true",
                false => "false",
                null => "",
            }
        );

    /// <summary>Prints a date or a timestamp as ISO 8601.</summary>
    public void Write(EventTime value)
    {
        var written = value.Format(Reserve(IsoText.MaxLength));
        length += written;
    }

    /// <summary>Prints an enum's name, a Guid or the like, without boxing it.</summary>
    public void WriteFormatted<TValue>(TValue? value)
        where TValue : struct
    {
        if (value is not { } present)
            return;
        Span<char> text = stackalloc char[64];
        if (text.TryWrite(CultureInfo.InvariantCulture, $"{present}", out var written))
            WriteEscaped(text[..written]);
        else
            WriteObject(present);
    }

    /// <summary>Prints a value whose type is known only now.</summary>
    public void WriteObject(object? value) => Write(ToMarkup(value));

    /// <summary>A value as it would print, before escaping; null for null.</summary>
    public string? ToText(object? value) => ValueText.Of(value, this);

    /// <summary>Markup as it is, and anything else as text.</summary>
    public Markup ToMarkup(object? value) => value is Markup markup ? markup : ToText(value);

    /// <summary>
    /// Joins texts. If any is markup, the others are escaped and the result is markup.
    /// </summary>
    public Markup Concat(params ReadOnlySpan<Markup> parts)
    {
        var (total, isHtml) = (0L, false);
        foreach (var part in parts)
            isHtml |= part.IsHtml;
        var texts = new string?[parts.Length];
        for (var i = 0; i < texts.Length; i++)
        {
            texts[i] =
                isHtml && !parts[i].IsHtml && Escapes && parts[i].Text is { } text
                    ? Escape(text).Text
                    : parts[i].Text;
            CheckText(total += texts[i]?.Length ?? 0);
        }
        return isHtml ? Markup.Html(string.Concat(texts)) : string.Concat(texts);
    }

    /// <summary>A time on the calendar's wall clock.</summary>
    internal long WallOf(EventTime time) =>
        time.IsInstant ? Epoch.Clamp(Clock.ToWall(time.UtcTicks)) : time.Ticks;

    internal int DayOf(EventTime time) => Epoch.DayOf(WallOf(time));

    /// <summary>Escapes text whatever kind the template is.</summary>
    internal Markup Escape(string text)
    {
        if (!text.AsSpan().ContainsAny(Special))
            return Markup.Html(text);
        var start = BeginCapture();
        WriteHtml(text);
        return EndCapture(start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteEscaped(ReadOnlySpan<char> text)
    {
        if (Escapes && text.ContainsAny(Special))
            WriteHtml(text);
        else
            WriteLiteral(text);
    }

    private void WriteHtml(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAny(Special) is var next and >= 0)
        {
            WriteLiteral(text[..next]);
            WriteLiteral(
                text[next] switch
                {
                    '&' => "&amp;",
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '"' => "&quot;",
                    _ => "&#39;",
                }
            );
            text = text[(next + 1)..];
        }
        WriteLiteral(text);
    }
}
