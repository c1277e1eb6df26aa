using Calendaring.Time;

namespace Calendaring;

/// <summary>
/// The events of an iCalendar file. It is immutable and safe to share between threads.
/// </summary>
public sealed class IcsFeed
{
    private IcsFeed(FeedText text)
    {
        var (events, zones) = (new List<IcsEvent>(), new Dictionary<string, DateTimeZone>());
        foreach (var calendar in FeedOutline.Read(text))
        {
            var (about, reader) = (
                new Properties(calendar.Lines(text)),
                new EventReader(new(text, calendar, zones))
            );
            Name ??= about.Text("NAME") ?? about.Text("X-WR-CALNAME");
            Zone ??= about.Text("X-WR-TIMEZONE") is { } id ? Zones.Find(id.Trim()) : null;
            foreach (var component in calendar.Children.Where(child => child.Name == "VEVENT"))
                events.AddRange(reader.Read(component.Lines(text)));
        }
        Events = Revisions.Merge(events).AsReadOnly();
    }

    /// <summary>The name that the file gives itself; null if it has none.</summary>
    public string? Name { get; }

    /// <summary>
    /// The zone that the file suggests showing it in; null if it has none. Pass it to <c>InZone</c>
    /// to use it.
    /// </summary>
    public DateTimeZone? Zone { get; }

    /// <summary>
    /// The latest revision of each event, in the file's order. A changed occurrence of a series is
    /// an event of its own.
    /// </summary>
    public IReadOnlyList<IcsEvent> Events { get; }

    /// <summary>
    /// Reads to the end of the stream, and leaves it open. A broken event fails later, as any bad
    /// record does.
    /// </summary>
    /// <exception cref="IcsFormatException">It is no calendar, or is cut off.</exception>
    /// <exception cref="CalendarLimitException">It is too large, or nested too deeply.</exception>
    public static IcsFeed Read(Stream stream)
    {
        var buffer = new FeedBuffer(stream);
        while (buffer.Advance(stream.Read(buffer.Free.Span))) { }
        return new(new FeedText(buffer.Bytes));
    }

    /// <inheritdoc cref="Read"/>
    public static async Task<IcsFeed> ReadAsync(
        Stream stream,
        CancellationToken cancellationToken = default
    )
    {
        var buffer = new FeedBuffer(stream);
        while (
            buffer.Advance(
                await stream.ReadAsync(buffer.Free, cancellationToken).ConfigureAwait(false)
            )
        ) { }
        return new(new FeedText(buffer.Bytes, cancellationToken));
    }

    /// <summary>A calendar of the events. Floating times are read in its zone.</summary>
    public EventCalendar<IcsEvent> ToCalendar() => Events.ToCalendar();
}
