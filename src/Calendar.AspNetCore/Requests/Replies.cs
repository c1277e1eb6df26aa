using Calendaring.Hosting.Requests;
using Microsoft.AspNetCore.OutputCaching;

namespace Calendaring.AspNetCore.Requests;

/// <summary>
/// Writes responses. None may be cached, since each shows records as they are now.
/// </summary>
internal static class Replies
{
    /// <summary>
    /// A fault before the first byte leaves the response untouched, for a proper error. One after
    /// it breaks the connection, so that no client takes the part for the whole.
    /// </summary>
    public static async Task SendAsync(HttpContext http, Reply reply)
    {
        await using var body = new ResponseBody(http.Response, () =>
            SetHeaders(http.Response, reply)
        );
        try
        {
            reply.Body.WriteTo(body);
        }
        catch when (body.HasStarted)
        {
            http.Abort();
            throw;
        }
        await body.CompleteAsync();
    }

    /// <summary>Sends the browser on after a post, so that a reload does not post again.</summary>
    public static void SeeOther(HttpContext http, string address)
    {
        http.Response.StatusCode = StatusCodes.Status303SeeOther;
        http.Response.Headers.Location = address;
    }

    /// <summary>The output cache pays no heed to Cache-Control, and has to be told.</summary>
    public static void KeepOutOfOutputCache(HttpContext http)
    {
        if (http.Features.Get<IOutputCacheFeature>() is { } cache)
            cache.Context.AllowCacheStorage = false;
    }

    /// <summary>Wraps a handler, to answer the faults that are the request's own.</summary>
    public static RequestDelegate Guard(RequestDelegate handler) =>
        http => HandleAsync(http, handler);

    /// <summary>The same, for a handler that gives its reply.</summary>
    public static RequestDelegate Answer(Func<HttpContext, Task<Reply>> handler) =>
        Guard(async http => await SendAsync(http, await handler(http)));

    private static void SetHeaders(HttpResponse response, Reply reply)
    {
        response.StatusCode = (int)reply.Status;
        response.ContentType = $"{reply.MediaType}; charset=utf-8";
        response.Headers.CacheControl = "no-cache, no-store";
        response.Headers.XContentTypeOptions = "nosniff";
    }

    private static async Task HandleAsync(HttpContext http, RequestDelegate handler)
    {
        try
        {
            await handler(http);
        }
        catch (Exception fault) when (!http.Response.HasStarted && Reply.To(fault) is { } problem)
        {
            await SendAsync(http, problem);
        }
        catch (OperationCanceledException) when (http.RequestAborted.IsCancellationRequested)
        {
            if (!http.Response.HasStarted)
                http.Response.StatusCode = StatusCodes.Status499ClientClosedRequest;
        }
    }
}
