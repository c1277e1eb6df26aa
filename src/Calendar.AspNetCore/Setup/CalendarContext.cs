using Microsoft.Extensions.DependencyInjection;

namespace Calendaring;

/// <summary>What a calendar's source and its save handler have in common.</summary>
public abstract class CalendarContext
{
    private protected CalendarContext(HttpContext http) => Http = http;

    /// <summary>The request, with its user and its route values.</summary>
    public HttpContext Http { get; }

    /// <summary>Cancelled if the browser goes away, or asks for a newer page.</summary>
    public CancellationToken Aborted => Http.RequestAborted;

    /// <summary>A service of the request, such as a DbContext.</summary>
    public TService Service<TService>()
        where TService : notnull => Http.RequestServices.GetRequiredService<TService>();
}
