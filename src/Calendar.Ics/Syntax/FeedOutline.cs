using System.Text;

namespace Calendaring;

/// <summary>
/// Finds where each component begins and ends, and checks the limits, before any property is
/// parsed.
/// </summary>
internal static class FeedOutline
{
    public const int MaxDepth = 16,
        MaxComponents = 1_000_000;

    /// <summary>The file's calendars.</summary>
    public static List<Component> Read(FeedText text)
    {
        var (calendars, open, count) = (new List<Component>(), new Stack<Component>(), 0);
        for (var position = 0; position < text.Length; )
        {
            var start = position;
            var line = text.ReadLine(ref position).TrimEnd(" \t"u8);
            var begins = After(line, "BEGIN:"u8);
            if (calendars.Count == 0 && !line.IsEmpty && begins != "VCALENDAR")
                throw NoCalendar(line);
            if (begins is not null)
            {
                if (
                    (begins == "VCALENDAR") != (open.Count == 0)
                    || (begins == "VEVENT" && open.Count > 1)
                )
                    throw new IcsFormatException(
                        $"The feed is damaged: BEGIN:{begins} stands {(open.Count == 0 ? "outside any calendar" : $"inside a {open.Peek().Name} that has not ended")}."
                    );
                if (open.Count == MaxDepth)
                    throw new CalendarLimitException(
                        FormattableString.Invariant(
                            $"The feed's components are nested deeper than the limit of {MaxDepth}."
                        )
                    );
                if (++count > MaxComponents)
                    throw new CalendarLimitException(
                        FormattableString.Invariant(
                            $"The feed has more than the limit of {MaxComponents:N0} events and other components."
                        )
                    );
                var component = new Component(begins, start);
                if (open.TryPeek(out var parent))
                    parent.Add(component);
                else
                    calendars.Add(component);
                open.Push(component);
            }
            else if (open.Count > 0 && After(line, "END:"u8) is { } ends)
            {
                (
                    ends == open.Peek().Name
                        ? open.Pop()
                        : throw new IcsFormatException(
                            $"The feed is damaged: END:{ends} stands where END:{open.Peek().Name} should."
                        )
                ).End = position;
            }
        }
        return open.Count > 0
                ? throw new IcsFormatException(
                    $"The feed is cut off: END:{open.Peek().Name} is missing."
                )
            : calendars.Count == 0
                ? throw new IcsFormatException("This is not an iCalendar feed: it is empty.")
            : calendars;
    }

    private static string? After(ReadOnlySpan<byte> line, ReadOnlySpan<byte> keyword)
    {
        if (
            line.Length <= keyword.Length
            || !Ascii.EqualsIgnoreCase(line[..keyword.Length], keyword)
        )
            return null;
        var name = line[keyword.Length..Math.Min(line.Length, 64)].TrimStart(" "u8);
        return Ascii.EqualsIgnoreCase(name, "VEVENT"u8)
            ? "VEVENT"
            : FeedText.Decode(name).ToUpperInvariant();
    }

    private static IcsFormatException NoCalendar(ReadOnlySpan<byte> line) =>
        new(
            line[0] == '<'
                ? "This is not an iCalendar feed. It looks like a web page, such as a login page; check that the address is the feed's own and needs no sign-in."
                : $"This is not an iCalendar feed: it starts with '{IcsValues.Short(IcsValues.Printable(FeedText.Decode(line[..Math.Min(line.Length, 200)])))}', and not with BEGIN:VCALENDAR."
        );
}

/// <summary>A stretch of the file from a BEGIN line to its END line.</summary>
internal sealed class Component(string name, int start)
{
    private List<Component>? children;

    public string Name => name;

    public int Start => start;

    public int End { get; set; }

    public IReadOnlyList<Component> Children => children ?? (IReadOnlyList<Component>)[];

    public void Add(Component child) => (children ??= []).Add(child);

    /// <summary>
    /// Its own lines with the properties that we use, each as its name and the rest. Others are
    /// never parsed, so junk in them does no harm.
    /// </summary>
    public IEnumerable<(string Name, string Text)> Lines(FeedText text)
    {
        var (lines, child) = (new List<(string, string)>(), 0);
        for (var position = start; position < End; )
        {
            if (child < Children.Count && position == Children[child].Start)
            {
                position = Children[child++].End;
                continue;
            }
            var line = text.ReadLine(ref position);
            if (
                line.IndexOfAny(":;"u8) is > 0 and var end
                && IcsNames.Used(line[..end]) is { } property
            )
                lines.Add((property, FeedText.Decode(line[end..])));
        }
        return lines;
    }
}
