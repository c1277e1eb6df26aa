using System.Buffers;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.OutputCaching;

namespace Calendaring.AspNetCore.Requests;

/// <summary>
/// Writes responses. None may be cached, since each shows records as they are now.
/// </summary>
internal static class Replies
{
    /// <summary>A JSON object with the members that a callback writes.</summary>
    public static string Json(Action<Utf8JsonWriter> writeMembers)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    public static Task SendHtmlAsync(HttpContext http, string html) =>
        SendAsync(http, StatusCodes.Status200OK, "text/html", html);

    public static Task SendJsonAsync(HttpContext http, string json) =>
        SendAsync(http, StatusCodes.Status200OK, "application/json", json);

    /// <summary>The output cache pays no heed to Cache-Control, and has to be told.</summary>
    public static void KeepOutOfOutputCache(HttpContext http)
    {
        if (http.Features.Get<IOutputCacheFeature>() is { } cache)
            cache.Context.AllowCacheStorage = false;
    }

    /// <summary>Wraps a handler, to answer the faults that are the request's own.</summary>
    public static RequestDelegate Guard(RequestDelegate handler) =>
        http => HandleAsync(http, handler);

    private static async Task HandleAsync(HttpContext http, RequestDelegate handler)
    {
        try
        {
            await handler(http);
        }
        catch (BadParameterException fault)
        {
            await SendProblemAsync(http, fault.StatusCode, fault.Message, fault.Parameter);
        }
        catch (RefusedException fault)
        {
            await SendProblemAsync(
                http,
                fault.StatusCode,
                fault.Message,
                worksAlone: fault.WorksAlone
            );
        }
        catch (Exception fault) when (fault is CalendarEditException or CalendarLimitException)
        {
            await SendProblemAsync(http, StatusCodes.Status422UnprocessableEntity, fault.Message);
        }
        catch (OperationCanceledException) when (http.RequestAborted.IsCancellationRequested)
        {
            http.Response.StatusCode = StatusCodes.Status499ClientClosedRequest;
        }
    }

    /// <summary>As RFC 9457 has it.</summary>
    private static Task SendProblemAsync(
        HttpContext http,
        int status,
        string detail,
        string? parameter = null,
        bool worksAlone = false
    )
    {
        var problem = Json(json =>
        {
            json.WriteNumber("status", status);
            json.WriteString("detail", detail);
            if (parameter is not null)
                json.WriteString("parameter", parameter);
            if (worksAlone)
                json.WriteBoolean("worksAlone", true);
        });
        return SendAsync(http, status, "application/problem+json", problem);
    }

    private static Task SendAsync(HttpContext http, int status, string mediaType, string body)
    {
        var response = http.Response;
        response.StatusCode = status;
        response.ContentType = $"{mediaType}; charset=utf-8";
        response.Headers.CacheControl = "no-cache, no-store";
        response.Headers.XContentTypeOptions = "nosniff";
        return response.WriteAsync(body, http.RequestAborted);
    }
}
