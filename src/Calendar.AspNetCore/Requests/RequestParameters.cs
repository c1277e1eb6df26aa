using Calendaring.Hosting.Requests;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;

namespace Calendaring.AspNetCore.Requests;

/// <summary>Gives a request's query, headers or form as <see cref="Parameters"/>.</summary>
internal static class RequestParameters
{
    public static Parameters QueryOf(HttpContext http) => Of(http.Request.Query);

    public static Parameters HeadersOf(HttpContext http) => Of(http.Request.Headers);

    public static async Task<Parameters> FormOfAsync(HttpContext http, int maxBytes)
    {
        var request = http.Request;
        if (!request.HasFormContentType)
            throw new BadParameterException("Content-Type", "must be that of a form");
        if (request.ContentLength > maxBytes)
            throw BadParameterException.TooLarge(maxBytes);

        // A chunked body does not say how long it is.
        var bodySize = http.Features.Get<IHttpMaxRequestBodySizeFeature>();
        if (bodySize is { IsReadOnly: false })
            bodySize.MaxRequestBodySize = maxBytes;

        try
        {
            return Of(await request.ReadFormAsync(http.RequestAborted));
        }
        catch (Exception fault) when (fault is InvalidDataException or BadHttpRequestException)
        {
            throw BadParameterException.TooLarge(maxBytes);
        }
    }

    /// <summary>The form of a post that changes something, and so needs its token.</summary>
    public static async Task<Parameters> CheckedFormOfAsync(HttpContext http, int maxBytes)
    {
        var form = await FormOfAsync(http, maxBytes);
        await AntiforgeryTokens.CheckAsync(http);
        return form;
    }

    public static Parameters Of(IEnumerable<KeyValuePair<string, StringValues>> named) =>
        new(named.SelectMany(pair => pair.Value.Select(value => (pair.Key, value ?? ""))));
}
