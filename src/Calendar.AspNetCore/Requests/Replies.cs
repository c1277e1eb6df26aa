using System.IO.Pipelines;
using Calendaring.Hosting.Requests;
using Microsoft.AspNetCore.OutputCaching;

namespace Calendaring.AspNetCore.Requests;

/// <summary>
/// Writes responses. None may be cached, since each shows records as they are now.
/// </summary>
internal static class Replies
{
    /// <summary>Well below the size at which an array goes to the large object heap.</summary>
    private const int SegmentBytes = 64 * 1024;

    private static readonly PipeOptions Unbounded = new(
        pauseWriterThreshold: 0,
        minimumSegmentSize: SegmentBytes
    );

    /// <summary>
    /// The body goes into pooled memory before the response is touched. So a template's fault is
    /// still a proper error, and the stated length gives away a reply that was cut off.
    /// </summary>
    public static async Task SendAsync(HttpContext http, Reply reply)
    {
        var body = new Pipe(Unbounded);
        try
        {
            reply.Body.WriteTo(body.Writer);
            SetHeaders(http.Response, reply, body.Writer.UnflushedBytes);
            await body.Writer.CompleteAsync();
            await body.Reader.CopyToAsync(http.Response.BodyWriter, http.RequestAborted);
        }
        finally
        {
            await body.Writer.CompleteAsync();
            await body.Reader.CompleteAsync();
        }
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

    private static void SetHeaders(HttpResponse response, Reply reply, long length)
    {
        response.StatusCode = (int)reply.Status;
        response.ContentType = $"{reply.MediaType}; charset=utf-8";
        response.ContentLength = length;
        response.Headers.CacheControl = "no-cache, no-store";
        response.Headers.XContentTypeOptions = "nosniff";
    }

    private static async Task HandleAsync(HttpContext http, RequestDelegate handler)
    {
        try
        {
            await handler(http);
        }
        catch (Exception fault) when (Reply.To(fault) is { } problem)
        {
            await SendAsync(http, problem);
        }
        catch (OperationCanceledException) when (http.RequestAborted.IsCancellationRequested)
        {
            http.Response.StatusCode = StatusCodes.Status499ClientClosedRequest;
        }
    }
}
