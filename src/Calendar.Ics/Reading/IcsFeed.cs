using Calendaring.Ics.Reading;
using Calendaring.Ics.Syntax;
using Calendaring.Ics.TimeZones;
using Calendaring.Time;

namespace Calendaring;

/// <summary>
/// The events of an iCalendar file. It is immutable and safe to share between threads.
/// </summary>
public sealed class IcsFeed
{
    private IcsFeed(FeedText text)
    {
        var events = new List<IcsEvent>();
        var fileZones = new FileZoneCache();
        foreach (var calendar in FeedOutline.Read(text))
        {
            var properties = calendar.ReadProperties();
            Name ??= properties.Text("NAME") ?? properties.Text("X-WR-CALNAME");
            Zone ??= SuggestedZone(properties);

            var reader = new EventReader(new FeedZones(calendar, fileZones));
            foreach (var component in calendar.ChildrenNamed("VEVENT"))
                events.AddRange(reader.Read(component.ReadProperties()));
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
        ArgumentNullException.ThrowIfNull(stream);
        var file = FeedBuffer.ReadToEnd(stream);
        return new IcsFeed(new FeedText(file));
    }

    /// <inheritdoc cref="Read"/>
    public static async Task<IcsFeed> ReadAsync(
        Stream stream,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        var file = await FeedBuffer.ReadToEndAsync(stream, cancellationToken).ConfigureAwait(false);
        return new IcsFeed(new FeedText(file, cancellationToken));
    }

    /// <summary>A calendar of the events. Floating times are read in its zone.</summary>
    public EventCalendar<IcsEvent> ToCalendar() => Events.ToCalendar();

    private static DateTimeZone? SuggestedZone(Properties calendar) =>
        calendar.Text("X-WR-TIMEZONE") is { } id ? Zones.Find(id.Trim()) : null;
}
