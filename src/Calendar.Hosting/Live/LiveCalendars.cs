using Calendaring.Hosting.Live;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Calendaring;

/// <summary>Tells the open pages of live calendars that records have changed.</summary>
public static class LiveCalendars
{
    /// <summary>
    /// Has the live calendars of a record draw themselves anew. Call it after the commit. Changes
    /// that a calendar's own handlers store are announced already.
    /// </summary>
    /// <typeparam name="T">The record, exactly as the calendar's setup names it.</typeparam>
    /// <param name="services">Those of the application, or of any of its scopes.</param>
    /// <param name="channel">Whose records changed, in any case of letters; null for all.</param>
    /// <returns>
    /// Ends once the backplane, if there is one, has been tried. A failure there is not thrown: it
    /// is logged, and tried again for as long as the application runs.
    /// </returns>
    public static Task AnnounceCalendarChangeAsync<T>(
        this IServiceProvider services,
        string? channel = null
    )
    {
        ArgumentNullException.ThrowIfNull(services);
        return LiveHub.Of(services).AnnounceAsync(Subject.Of<T>(channel));
    }

    /// <summary>Shares announcements with other instances. One process needs no backplane.</summary>
    /// <param name="services">The application's services.</param>
    /// <param name="backplane">Makes it, once. It is disposed of with the services.</param>
    public static IServiceCollection AddCalendarBackplane(
        this IServiceCollection services,
        Func<IServiceProvider, ICalendarBackplane> backplane
    )
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(backplane);
        services.AddSingleton<ICalendarBackplane>(backplane);
        services.TryAddSingleton(MakeHub);
        return services;
    }

    private static LiveHub MakeHub(IServiceProvider services)
    {
        var logs = services.GetService<ILoggerFactory>() ?? NullLoggerFactory.Instance;
        var backplane = services.GetRequiredService<ICalendarBackplane>();
        return new LiveHub(new BackplaneLink(backplane, logs.CreateLogger("Calendaring")));
    }
}
