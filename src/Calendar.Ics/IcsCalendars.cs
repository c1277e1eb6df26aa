using Calendaring.Bridges.Feeds;
using Calendaring.Ics.Reading;
using Calendaring.Ics.Writing;

namespace Calendaring;

/// <summary>From a feed's events to a calendar, and from any calendar to a feed.</summary>
public static class IcsCalendars
{
    /// <summary>
    /// A calendar of some of a feed's events, or of several feeds'. Floating times are read in its
    /// zone.
    /// </summary>
    public static EventCalendar<IcsEvent> ToCalendar(this IEnumerable<IcsEvent> events) =>
        new(events, IcsEventAccessor.Instance);

    /// <summary>
    /// Every scheduled record as an iCalendar feed, to be saved or served as UTF-8. Its DTSTAMP is
    /// from the calendar's clock. An event that was read from a feed keeps all its lines.
    /// </summary>
    /// <exception cref="CalendarDataException">
    /// Some record is bad, or is one that the format cannot hold.
    /// </exception>
    public static string ToIcs<T>(this EventCalendar<T> calendar, IcsOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(calendar);
        options ??= new IcsOptions();
        if (options.BaseUrl is { IsAbsoluteUri: false })
        {
            throw new ArgumentException(
                "BaseUrl must be a whole address, such as https://example.com/.",
                nameof(options)
            );
        }

        var stamp = FeedBridge.Now(calendar.Records);
        return FeedWriter.Write(FeedBridge.EventsOf(calendar.Records), stamp, options);
    }
}
