using Microsoft.AspNetCore.Routing;

namespace Calendaring;

/// <summary>Maps calendars whose records are in a <see cref="DbContext"/>.</summary>
public static class DbCalendarEndpoints
{
    /// <inheritdoc cref="CalendarEndpoints.MapCalendar"/>
    public static RouteGroupBuilder MapCalendar<TContext, T>(
        this IEndpointRouteBuilder endpoints,
        string pattern,
        DbCalendarSetup<TContext, T> setup
    )
        where TContext : DbContext
        where T : class
    {
        ArgumentNullException.ThrowIfNull(setup);
        return endpoints.MapCalendar(pattern, setup.Setup);
    }

    /// <summary>
    /// Serves a page on which a visitor books a free time of a calendar. It needs no script, and
    /// shows nothing of any record.
    /// </summary>
    /// <param name="endpoints">The application.</param>
    /// <param name="pattern">The route.</param>
    /// <param name="setup">The calendar. Each booking must pass its <c>Filter</c>.</param>
    /// <param name="booking">What is on offer; null for the defaults.</param>
    /// <exception cref="ArgumentException">The setup is not <c>Editable</c>.</exception>
    /// <exception cref="InvalidOperationException">
    /// <c>AddAntiforgery</c> was not called.
    /// </exception>
    public static RouteGroupBuilder MapBooking<TContext, T>(
        this IEndpointRouteBuilder endpoints,
        string pattern,
        DbCalendarSetup<TContext, T> setup,
        BookingSetup? booking = null
    )
        where TContext : DbContext
        where T : class
    {
        ArgumentNullException.ThrowIfNull(setup);
        if (!setup.Editable)
            throw new ArgumentException("A booking page needs an Editable setup.", nameof(setup));

        return endpoints.MapBooking(pattern, setup.Setup, booking);
    }
}
