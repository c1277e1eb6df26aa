using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Reading;
using Calendaring.Ics.Syntax;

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
        var all = events.ToList();
        foreach (var family in Families(all))
            eventWriter.Write(family);

        var feed = new LineWriter();
        feed.Begin("VCALENDAR");
        feed.Write("VERSION", "2.0");
        feed.Write("PRODID", SourceCalendar.OwnProduct);
        feed.WriteText("NAME", options.Name);
        feed.WriteText("X-WR-CALNAME", options.Name);
        if (OnlySource(all) is { } source)
            WriteOwnLines(feed, source, keepsName: options.Name is null);
        foreach (var zone in zones.All)
            ZoneWriter.Write(feed, zone);

        // A calendar must have at least one component.
        if (eventLines.IsEmpty)
            ZoneWriter.Write(feed, new UsedZone(DateTimeZone.Utc, "UTC", Earliest: 0));

        feed.Append(eventLines);
        feed.End("VCALENDAR");
        return feed.ToString();
    }

    /// <summary>Each record alone, but a feed's events with one UID together.</summary>
    private static IEnumerable<FeedEvent<T>[]> Families<T>(List<FeedEvent<T>> events) =>
        events
            .GroupBy(item => (item.First.Item as IcsEvent)?.Origin.Family ?? new object())
            .Select(family => family.ToArray());

    /// <summary>Null unless all the events were read from one VCALENDAR.</summary>
    private static SourceCalendar? OnlySource<T>(List<FeedEvent<T>> events)
    {
        var sources = events.Select(item => (item.First.Item as IcsEvent)?.Origin.Calendar);
        return sources.Distinct().Take(2).ToList() is [var only] ? only : null;
    }

    private static void WriteOwnLines(LineWriter feed, SourceCalendar source, bool keepsName)
    {
        foreach (var property in source.Lines.OwnLines)
        {
            var isName = property.Name is PropertyName.Name or PropertyName.CalendarName;
            if (
                property.Name is not (PropertyName.Version or PropertyName.Product)
                && (keepsName || !isName)
            )
                feed.Write(property);
        }
    }
}
