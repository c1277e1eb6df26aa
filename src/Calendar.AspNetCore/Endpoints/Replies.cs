using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Calendaring;

internal static class Replies
{
    public static string Json(Action<Utf8JsonWriter> members)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            members(json);
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    public static Task WriteAsync(
        HttpContext http,
        string type,
        string body,
        int status = StatusCodes.Status200OK
    )
    {
        (http.Response.StatusCode, http.Response.ContentType) = (status, type + "; charset=utf-8");
        http.Response.Headers.CacheControl = "no-cache, no-store";
        http.Response.Headers.XContentTypeOptions = "nosniff";
        return http.Response.WriteAsync(body, http.RequestAborted);
    }

    /// <summary>As RFC 9457 has it.</summary>
    public static Task ProblemAsync(
        HttpContext http,
        int status,
        string detail,
        string? parameter = null
    ) =>
        WriteAsync(
            http,
            "application/problem+json",
            Json(json =>
            {
                json.WriteNumber("status", status);
                json.WriteString("detail", detail);
                if (parameter is not null)
                    json.WriteString("parameter", parameter);
            }),
            status
        );

    /// <summary>Answers the faults that are the request's own.</summary>
    public static RequestDelegate Guard(RequestDelegate handler) =>
        async http =>
        {
            try
            {
                await handler(http);
            }
            catch (BadParameterException fault)
            {
                await ProblemAsync(
                    http,
                    StatusCodes.Status400BadRequest,
                    fault.Message,
                    fault.Parameter
                );
            }
            catch (Exception fault) when (fault is CalendarEditException or CalendarLimitException)
            {
                await ProblemAsync(http, StatusCodes.Status422UnprocessableEntity, fault.Message);
            }
            catch (OperationCanceledException) when (http.RequestAborted.IsCancellationRequested)
            {
                http.Response.StatusCode = StatusCodes.Status499ClientClosedRequest;
            }
        };
}
