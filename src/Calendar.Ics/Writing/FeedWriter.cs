using Calendaring.Bridges.Feeds;

namespace Calendaring.Ics.Writing;

/// <summary>Writes a VCALENDAR: its own properties, its zones and its events.</summary>
internal static class FeedWriter
{
    /// <exception cref="CalendarDataException">The format cannot hold some record.</exception>
    public static string Write<T>(
        IEnumerable<FeedEvent<T>> events,
        Instant stamp,
        IcsOptions options
    )
    {
        // The zones come first in the feed, but only writing the events shows which are needed.
        var eventLines = new LineWriter();
        var zones = new UsedZones();
        var eventWriter = new EventWriter<T>(eventLines, zones, stamp, options);
        foreach (var item in events)
            eventWriter.Write(item);

        var feed = new LineWriter();
        feed.Begin("VCALENDAR");
        feed.Write("VERSION", "2.0");
        feed.Write("PRODID", "-//Calendaring//Calendar.Ics//EN");
        feed.WriteText("NAME", options.Name);
        feed.WriteText("X-WR-CALNAME", options.Name);
        foreach (var zone in zones.All)
            ZoneWriter.Write(feed, zone);

        // A calendar must have at least one component.
        if (eventLines.IsEmpty)
            ZoneWriter.Write(feed, new UsedZone(DateTimeZone.Utc, "UTC", Earliest: 0));

        feed.Append(eventLines);
        feed.End("VCALENDAR");
        return feed.ToString();
    }
}
