using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.AspNetCore.Requests;

/// <summary>Gives out and checks the tokens that every post carries.</summary>
internal static class AntiforgeryTokens
{
    public static FormToken Issue(HttpContext http)
    {
        var tokens = ServiceOf(http).GetAndStoreTokens(http);
        return new FormToken(tokens.FormFieldName, tokens.RequestToken!);
    }

    public static async Task CheckAsync(HttpContext http)
    {
        var antiforgery = ServiceOf(http);
        if (await antiforgery.IsRequestValidAsync(http))
            return;

        throw new BadParameterException(
            antiforgery.GetTokens(http).FormFieldName,
            "must be this session's antiforgery token. Reload the page"
        );
    }

    private static IAntiforgery ServiceOf(HttpContext http) =>
        http.RequestServices.GetRequiredService<IAntiforgery>();
}
