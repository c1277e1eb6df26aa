using Calendaring.Hosting.Live;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Calendaring.AspNetCore.Live;

/// <summary>Sends a page the hub's stamps, as server-sent events.</summary>
internal static class LiveRoute
{
    /// <summary>Proxies cut a silent response, and the script takes one for lost.</summary>
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(20);

    /// <summary>A timer cannot be set for as long as a sign-in may last.</summary>
    private static readonly TimeSpan LongestStream = TimeSpan.FromDays(1);

    /// <summary>
    /// An EventSource does not tell why it failed, so the script asks with HEAD. The output cache
    /// would make each listener wait for the end of the first one's response.
    /// </summary>
    public static void Map(IEndpointRouteBuilder group, Func<HttpContext, Subject> subjectOf) =>
        group
            .MapMethods("/live", [HttpMethods.Get, HttpMethods.Head], http =>
                StreamAsync(http, subjectOf(http))
            )
            .WithMetadata(new OutputCacheAttribute { NoStore = true })
            .DisableRequestTimeout();

    private static async Task StreamAsync(HttpContext http, Subject subject)
    {
        SetHeaders(http);
        if (HttpMethods.IsHead(http.Request.Method))
            return;

        var services = http.RequestServices;
        var stopping = services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var end = CancellationTokenSource.CreateLinkedTokenSource(
            http.RequestAborted,
            stopping
        );
        end.CancelAfter(TimeAllowed(http));

        try
        {
            // Each write is flushed.
            await foreach (
                var stamp in LiveHub.Of(services).WatchAsync(subject, Heartbeat, end.Token)
            )
                await http.Response.WriteAsync($"data: {stamp}\n\n", end.Token);
        }
        catch (OperationCanceledException) when (end.IsCancellationRequested)
        {
            // A page that is still there connects again, and is authorized again.
        }
    }

    /// <summary>Nothing on the way may store, compress or gather the events.</summary>
    private static void SetHeaders(HttpContext http)
    {
        var headers = http.Response.Headers;
        headers.ContentType = "text/event-stream";
        headers.CacheControl = "no-cache, no-store, no-transform";
        headers.ContentEncoding = "identity";
        headers["X-Accel-Buffering"] = "no";
        http.Features.Get<IHttpResponseBodyFeature>()?.DisableBuffering();
    }

    /// <summary>Until the sign-in expires.</summary>
    private static TimeSpan TimeAllowed(HttpContext http)
    {
        var signIn = http.Features.Get<IAuthenticateResultFeature>()?.AuthenticateResult;
        if (signIn?.Properties?.ExpiresUtc is not { } expiry)
            return LongestStream;

        var left = expiry - DateTimeOffset.UtcNow;
        return TimeSpan.FromTicks(Math.Clamp(left.Ticks, 0, LongestStream.Ticks));
    }
}
