using System.Globalization;
using System.Runtime.CompilerServices;
using Calendaring.Bridges.Templates;
using Calendaring.Templates.Output;
using Calendaring.Templates.Output.Values;
using Calendaring.Time;

namespace Calendaring.CompilerServices;

// How values are printed, escaped and joined.
public sealed partial class TemplateWriter
{
    /// <summary>Room for a Guid, and for nearly any enum's name.</summary>
    private const int ShortValueLength = 64;

    private readonly TimestampText timestamps = new();

    /// <summary>False for a plain text template.</summary>
    private readonly bool escapesHtml;

    /// <inheritdoc cref="escapesHtml"/>
    internal bool EscapesHtml => escapesHtml;

    /// <summary>Prints text, escaped unless the template is plain text.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Write(string? value)
    {
        if (value is not { Length: <= HtmlSpecials.ShortText } || !TryWritePlain(value))
            WriteEscaped(value);
    }

    /// <summary>Prints markup as it is, and other text escaped.</summary>
    public void Write(Markup value)
    {
        if (value.IsHtml)
            WriteLiteral(value.Text);
        else
            WriteEscaped(value.Text);
    }

    /// <summary>Prints a whole number.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Write(long value)
    {
        var written = Digits.Whole(Reserve(NumberText.MaxLength), value);
        length += written;
    }

    /// <summary>Prints a number in the invariant culture.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Number value)
    {
        if (value.IsDouble)
            WriteDouble(value.AsDouble);
        else
            WriteExact(value);
    }

    /// <summary>Prints what <see cref="RoundingFunctions.Round"/> gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteRounded(Number value, int precision = 0)
    {
        var isFraction = value.IsDouble && NumberText.IsFraction(value.AsDouble);
        if (isFraction && precision is > 0 and <= NumberText.FractionDecimals)
            WriteFraction(NumberText.ToMillionths(value.AsDouble, precision));
        else
            Write(RoundingFunctions.Round(value, precision));
    }

    /// <summary>Prints an event's id. Of one that is a number, it makes no string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteId<T>(Occurrence<T> occurrence)
    {
        if (RecordMembers.NumericIdOf(occurrence) is { } number)
            Write(number);
        else
            Write(occurrence.Id);
    }

    /// <summary>Prints "true" or "false".</summary>
    public void Write(bool? value)
    {
        if (value is { } flag)
            WriteLiteral(flag ? "true" : "false");
    }

    /// <summary>Prints a date or a timestamp as ISO 8601.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(EventTime value) => WriteTime(value.Form, value.Ticks, value.OffsetSeconds);

    /// <summary>Prints an enum's name, a Guid or the like, without boxing it.</summary>
    public void WriteFormatted<TValue>(TValue? value)
        where TValue : struct
    {
        if (value is not { } present)
            return;

        Span<char> text = stackalloc char[ShortValueLength];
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
        var isHtml = false;
        foreach (var part in parts)
            isHtml |= part.IsHtml;

        var texts = new string?[parts.Length];
        var totalLength = 0L;
        for (var i = 0; i < parts.Length; i++)
        {
            var text = isHtml ? TextAmidMarkup(parts[i]) : parts[i].Text;
            totalLength += text?.Length ?? 0;
            CheckText(totalLength);
            texts[i] = text;
        }

        var joined = string.Concat(texts);
        return isHtml ? Markup.Html(joined) : joined;
    }

    /// <summary>The same as <see cref="Concat"/>, with a delimiter between the parts.</summary>
    internal Markup Join(IEnumerable<Markup> parts, Markup delimiter)
    {
        var pieces = new List<Markup>();
        foreach (var part in parts)
        {
            if (pieces.Count > 0)
                pieces.Add(delimiter);
            pieces.Add(part);
        }
        return Concat([.. pieces]);
    }

    /// <summary>A time on the calendar's wall clock.</summary>
    internal long WallOf(EventTime time) =>
        time.IsInstant ? Epoch.Clamp(Clock.ToWall(time.UtcTicks)) : time.Ticks;

    /// <summary>The instant of a time, which is read in the calendar's zone if it has none.</summary>
    internal long UtcOf(EventTime time) => time.IsInstant ? time.UtcTicks : Clock.ToUtc(time.Ticks);

    /// <summary>The number of a time's day in the calendar's zone.</summary>
    internal int DayOf(EventTime time) => Epoch.DayOf(WallOf(time));

    /// <summary>Escapes text whatever kind the template is.</summary>
    internal Markup Escape(string text)
    {
        if (!text.AsSpan().ContainsAny(HtmlSpecials.All))
            return Markup.Html(text);

        var start = BeginCapture();
        WriteHtml(text);
        return EndCapture(start);
    }

    /// <summary>The characters that a part adds to markup: those that printing it would.</summary>
    private string? TextAmidMarkup(Markup part)
    {
        if (part.IsHtml || !escapesHtml || part.Text is null)
            return part.Text;
        return Escape(part.Text).Text;
    }

    /// <summary>Writes a short text if it fits the buffer and has nothing to escape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryWritePlain(string text)
    {
        var start = length;
        var chars = buffer;
        if (!Fits(chars, start, text.Length))
            return false;
        if (!HtmlSpecials.TryCopyPlain(text, Room(chars, start, text.Length)))
            return false;

        length = start + text.Length;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteDouble(double value)
    {
        var written = NumberText.WriteDouble(Reserve(NumberText.MaxLength), value);
        length += written;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteFraction(uint millionths)
    {
        var written = NumberText.WriteFraction(Reserve(NumberText.MaxLength), millionths);
        length += written;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteExact(Number value)
    {
        var written = value.Format(Reserve(NumberText.MaxLength));
        length += written;
    }

    /// <summary>A time's parts come in registers, where the whole would be copied.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteTime(TimeForm form, long ticks, int offsetSeconds)
    {
        var written = timestamps.Write(Reserve(IsoText.MaxLength), form, ticks, offsetSeconds);
        length += written;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteEscaped(ReadOnlySpan<char> text)
    {
        if (escapesHtml && text.ContainsAny(HtmlSpecials.All))
            WriteHtml(text);
        else
            WriteLiteral(text);
    }

    private void WriteHtml(ReadOnlySpan<char> text)
    {
        var next = text.IndexOfAny(HtmlSpecials.All);
        while (next >= 0)
        {
            WriteLiteral(text[..next]);
            WriteLiteral(HtmlSpecials.EntityOf(text[next]));
            text = text[(next + 1)..];
            next = text.IndexOfAny(HtmlSpecials.All);
        }
        WriteLiteral(text);
    }
}
