using Calendaring.AspNetCore.Feeds;

namespace Calendaring;

/// <summary>Serves calendars as feeds that people subscribe to.</summary>
public static class CalendarSubscriptions
{
    /// <summary>
    /// The calendar's records as iCalendar, to return from an endpoint or a controller. It has an
    /// ETag, so a subscriber who is up to date gets 304 and no body.
    /// </summary>
    /// <inheritdoc cref="IcsCalendars.ToIcs" path="/exception"/>
    public static IResult ToIcsResult<T>(
        this EventCalendar<T> calendar,
        IcsOptions? options = null
    ) => new FeedResult(calendar.ToIcs(options));
}
