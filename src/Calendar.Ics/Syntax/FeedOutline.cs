using System.Text;
using Calendaring.Ics.Values;
using static System.FormattableString;

namespace Calendaring.Ics.Syntax;

/// <summary>
/// Finds where each component begins and ends, and checks the limits, before any property is
/// parsed.
/// </summary>
internal sealed class FeedOutline
{
    private const int MaxDepth = 16;
    private const int MaxComponents = 1_000_000;

    /// <summary>How much of a BEGIN or END line is read for the component's name.</summary>
    private const int MaxBoundaryBytes = 64;

    /// <summary>How much of a line is decoded for a message to quote from.</summary>
    private const int MaxQuotedBytes = 200;

    private readonly FeedText text;
    private readonly List<Component> calendars = [];
    private readonly Stack<Component> open = [];
    private int componentCount;

    private FeedOutline(FeedText text) => this.text = text;

    /// <summary>The file's calendars, of which there is at least one.</summary>
    /// <exception cref="IcsFormatException">
    /// It is no calendar, is damaged or is cut off.
    /// </exception>
    /// <exception cref="CalendarLimitException">It has too many components or levels.</exception>
    public static List<Component> Read(FeedText text) => new FeedOutline(text).ReadCalendars();

    /// <summary>The name after BEGIN: or END:, in capitals; null for any other line.</summary>
    private static string? NameAfter(ReadOnlySpan<byte> keyword, ReadOnlySpan<byte> line)
    {
        if (line.Length <= keyword.Length)
            return null;
        if (!Ascii.EqualsIgnoreCase(line[..keyword.Length], keyword))
            return null;

        var end = Math.Min(line.Length, MaxBoundaryBytes);
        var name = line[keyword.Length..end].TrimStart(" "u8);

        // Nearly every component is an event, and needs no string of its own.
        if (Ascii.EqualsIgnoreCase(name, "VEVENT"u8))
            return "VEVENT";
        return FeedText.Decode(name).ToUpperInvariant();
    }

    private static IcsFormatException NoCalendar(ReadOnlySpan<byte> firstLine)
    {
        if (firstLine[0] == '<')
        {
            return new IcsFormatException(
                "This is not an iCalendar feed. It looks like a web page, such as a login page; "
                    + "check that the address is the feed's own and needs no sign-in."
            );
        }

        var start = FeedText.Decode(firstLine[..Math.Min(firstLine.Length, MaxQuotedBytes)]);
        var excerpt = IcsText.Excerpt(IcsText.Printable(start));
        return new IcsFormatException(
            $"This is not an iCalendar feed: it starts with '{excerpt}', "
                + "and not with BEGIN:VCALENDAR."
        );
    }

    private static IcsFormatException Damaged(string how) => new($"The feed is damaged: {how}.");

    private static CalendarLimitException TooDeep() =>
        new(Invariant($"The feed's components are nested deeper than the limit of {MaxDepth}."));

    private static CalendarLimitException TooManyComponents() =>
        new(
            Invariant($"The feed has more than the limit of {MaxComponents:N0} ")
                + "events and other components."
        );

    private List<Component> ReadCalendars()
    {
        var position = 0;
        while (position < text.Length)
            ReadLine(ref position);

        if (open.TryPeek(out var unended))
            throw new IcsFormatException($"The feed is cut off: END:{unended.Name} is missing.");
        if (calendars.Count == 0)
            throw new IcsFormatException("This is not an iCalendar feed: it is empty.");
        return calendars;
    }

    /// <summary>Stray text is refused before the first calendar, and ignored after it.</summary>
    private void ReadLine(ref int position)
    {
        var lineStart = position;
        var line = text.ReadLine(ref position).TrimEnd(" \t"u8);
        var begun = NameAfter("BEGIN:"u8, line);
        if (calendars.Count == 0 && !line.IsEmpty && begun != "VCALENDAR")
            throw NoCalendar(line);

        if (begun is not null)
            Begin(begun, lineStart);
        else if (open.Count > 0 && NameAfter("END:"u8, line) is { } ended)
            End(ended, position);
    }

    private void Begin(string name, int start)
    {
        if (!MayBeginHere(name))
            throw Damaged($"BEGIN:{name} stands {DescribePlace()}");
        if (open.Count == MaxDepth)
            throw TooDeep();
        if (componentCount == MaxComponents)
            throw TooManyComponents();

        var component = new Component(text, name, start);
        if (open.TryPeek(out var parent))
            parent.Add(component);
        else
            calendars.Add(component);
        open.Push(component);
        componentCount++;
    }

    private void End(string name, int end)
    {
        var component = open.Pop();
        if (name != component.Name)
            throw Damaged($"END:{name} stands where END:{component.Name} should");
        component.End = end;
    }

    private bool MayBeginHere(string name) =>
        name switch
        {
            "VCALENDAR" => open.Count == 0,
            "VEVENT" => open.Count == 1,
            _ => open.Count > 0,
        };

    private string DescribePlace() =>
        open.TryPeek(out var parent)
            ? $"inside a {parent.Name} that has not ended"
            : "outside any calendar";
}
