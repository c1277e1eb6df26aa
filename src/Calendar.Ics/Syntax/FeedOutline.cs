using System.Text.Unicode;
using Calendaring.Ics.Values;
using static System.FormattableString;

namespace Calendaring.Ics.Syntax;

/// <summary>
/// Finds where each component begins and ends, joins loose lines, and checks the limits, before
/// any value is read.
/// </summary>
internal sealed class FeedOutline
{
    private const string NotUtf8 =
        "Some bytes are not UTF-8, and were read as Windows-1252. If that is wrong, give the encoding.";

    private const int MaxDepth = 16;
    private const int MaxComponents = 1_000_000;

    /// <summary>How much of a BEGIN or END line is read for the component's name.</summary>
    private const int MaxNameBytes = 64;

    private readonly FeedText text;
    private readonly Warnings warnings;
    private readonly List<Component> calendars = [];
    private readonly Stack<Component> open = [];
    private int componentCount;

    /// <summary>The last line, if it is prose that a loose line could belong to.</summary>
    private Property? prose;

    private FeedOutline(FeedText text, Warnings warnings)
    {
        this.text = text;
        this.warnings = warnings;
    }

    /// <summary>The file's calendars, of which there is at least one.</summary>
    /// <exception cref="IcsFormatException">
    /// It is no calendar, is damaged or is cut off.
    /// </exception>
    /// <exception cref="CalendarLimitException">It has too many components or levels.</exception>
    public static List<Component> Read(
        FeedText text,
        Warnings warnings,
        CancellationToken cancellation
    ) => new FeedOutline(text, warnings).ReadCalendars(cancellation);

    /// <summary>The name in a BEGIN or END line, in capitals.</summary>
    private static string NameIn(Property boundary)
    {
        // Nearly every component is an event, and needs no string of its own.
        if (boundary.Says("VEVENT"u8))
            return "VEVENT";

        var name = boundary.Value[..Math.Min(boundary.Value.Length, MaxNameBytes)];
        return IcsText.Printable(Encodings.Guess(name)).Trim().ToUpperInvariant();
    }

    private static IcsFormatException NoCalendar(Property firstLine)
    {
        if (firstLine.Line[0] == '<')
        {
            return new IcsFormatException(
                "This is not an iCalendar feed. It looks like a web page, such as a login page; "
                    + "check that the address is the feed's own and needs no sign-in."
            );
        }

        return new IcsFormatException(
            $"This is not an iCalendar feed: it starts with '{firstLine.Excerpt}', "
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

    private List<Component> ReadCalendars(CancellationToken cancellation)
    {
        var position = 0;
        while (position < text.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadLine(ref position);
        }

        if (open.TryPeek(out var unended))
            throw new IcsFormatException($"The feed is cut off: END:{unended.Name} is missing.");
        if (calendars.Count == 0)
            throw new IcsFormatException("This is not an iCalendar feed: it is empty.");
        return calendars;
    }

    /// <summary>Stray text is refused before the first calendar, and skipped after it.</summary>
    private void ReadLine(ref int position)
    {
        var lineStart = position;
        var line = text.ReadLine(ref position);
        if (line.Line.IsEmpty)
        {
            prose = null;
            return;
        }

        var begins = line.Name == PropertyName.ComponentBegin;
        if (calendars.Count == 0 && !(begins && line.Says("VCALENDAR"u8)))
            throw NoCalendar(line);
        if (text.HasBadBytes && line.Charset is null && !Utf8.IsValid(line.Line))
            warnings.Add(line.Position, NotUtf8);

        if (prose is { } before && LooseLines.GoesOn(before, line))
        {
            text.JoinToLineBefore(lineStart);
            warnings.Add(
                line.Position,
                $"'{line.Excerpt}' is no property, and was read as more of the text before it."
            );
            return;
        }

        prose = open.Count > 0 && line.IsValid && line.Name.HoldsProse() ? line : null;
        if (begins)
            Begin(NameIn(line), lineStart);
        else if (open.Count > 0 && line.Name == PropertyName.ComponentEnd)
            End(NameIn(line), Math.Min(position, text.Length));
        else if (open.Count == 0 || (!line.IsValid && !line.Name.IsAboutTimes()))
            warnings.Add(
                line.Position,
                $"'{line.Excerpt}' is no property of a calendar, and was skipped."
            );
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
