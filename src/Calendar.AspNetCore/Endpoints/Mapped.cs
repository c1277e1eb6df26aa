using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring;

/// <summary>
/// A calendar or a picker at a route. It has a page of its own, and other pages can place it.
/// </summary>
internal abstract class Mapped(string name)
{
    public string Name => name;

    public static string EndpointName(string name) => "Calendar:" + name;

    public static AntiforgeryTokenSet Tokens(HttpContext http) =>
        http.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(http);

    public static async Task CheckTokenAsync(HttpContext http)
    {
        var antiforgery = http.RequestServices.GetRequiredService<IAntiforgery>();
        if (!await antiforgery.IsRequestValidAsync(http))
            throw new BadParameterException(
                antiforgery.GetTokens(http).FormFieldName,
                "must be this session's antiforgery token. Reload the page"
            );
    }

    /// <summary>
    /// Its address, under any path base, with no slash at the end. Route values come from the
    /// request, unless they are given.
    /// </summary>
    public string Root(HttpContext http, RouteValueDictionary? routeValues = null)
    {
        var values = new RouteValueDictionary(http.Request.RouteValues);
        foreach (var (key, value) in routeValues ?? [])
            values[key] = value;
        var link = http.RequestServices.GetRequiredService<LinkGenerator>()
            .GetPathByName(http, EndpointName(name), values)
            ?? throw new InvalidOperationException(
                $"The route of the calendar '{name}' has parameters that this page lacks. Pass them as route values."
            );
        return link.Split('?')[0].TrimEnd('/');
    }

    public async Task SendPageAsync(HttpContext http) =>
        await SendPageAsync(http, await RenderAsync(http, Root(http), isPlaced: false));

    /// <param name="http">The request for the page that it is on.</param>
    /// <param name="root">Its own address.</param>
    /// <param name="isPlaced">
    /// Whether the page is someone else's, and so may have other calendars.
    /// </param>
    public abstract Task<(CalendarView View, string Html)> RenderAsync(
        HttpContext http,
        string root,
        bool isPlaced
    );

    protected Task SendPageAsync(HttpContext http, (CalendarView View, string Html) content) =>
        Replies.WriteAsync(
            http,
            "text/html",
            Shell.Page(content.View, Assets.Folder(Root(http)), content.Html)
        );
}
