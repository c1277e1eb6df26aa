using System.Net;
using Calendaring.AspNetCore.Markup;
using Calendaring.AspNetCore.Requests;
using Calendaring.Hosting.Pages;
using Calendaring.Hosting.Requests;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.AspNetCore.Pages;

/// <summary>
/// A calendar or a picker at a route. It has a page of its own, and other pages can place it.
/// </summary>
internal abstract class Mapped(string name)
{
    /// <summary>
    /// Lowercase addresses would give later requests other route values than the first.
    /// </summary>
    private static readonly LinkOptions KeepCase = new() { LowercaseUrls = false };

    public string Name => name;

    /// <summary>The name of the endpoint of its page, which links are made from.</summary>
    public string EndpointName => "Calendar:" + name;

    /// <summary>The file name of the script that drives it; null if it needs none.</summary>
    protected virtual string? Script => "calendar.js";

    public PageAssets AssetsOf(HttpContext http, string root) =>
        new(Assets.Folder(root), Script, NonceOf(http));

    /// <summary>
    /// Its address, under any path base, with no slash at the end. Route values come from the
    /// request, unless they are given.
    /// </summary>
    public string Root(HttpContext http, RouteValueDictionary? routeValues = null)
    {
        var values = new RouteValueDictionary(http.Request.RouteValues);
        foreach (var (key, value) in routeValues ?? [])
            values[key] = value;

        var links = http.RequestServices.GetRequiredService<LinkGenerator>();
        if (links.GetPathByName(http, EndpointName, values, options: KeepCase) is not { } link)
        {
            throw new InvalidOperationException(
                $"The route of the calendar '{name}' has parameters that this page lacks. "
                    + "Pass them as route values."
            );
        }

        // Values that the route has no place for end up in the query.
        return link.Split('?')[0].TrimEnd('/');
    }

    public async Task SendPageAsync(HttpContext http)
    {
        var content = await RenderAsync(http, Root(http), isPlaced: false);
        await SendPageAsync(http, content);
    }

    /// <param name="http">The request for the page that it is on.</param>
    /// <param name="root">Its own address.</param>
    /// <param name="isPlaced">
    /// Whether the page is someone else's, and so may have other calendars.
    /// </param>
    public abstract Task<Rendered> RenderAsync(HttpContext http, string root, bool isPlaced);

    /// <summary>Sends any markup as a whole page, with this one's assets.</summary>
    public Task SendPageAsync(
        HttpContext http,
        Rendered content,
        HttpStatusCode status = HttpStatusCode.OK
    )
    {
        var shell = PageShell.Page(content.View, AssetsOf(http, Root(http)), Content.Gap);
        var page = Content.Fill(shell, content.Content);
        return Replies.SendAsync(http, Reply.OfHtml(page, status));
    }

    /// <summary>
    /// The nonce that the request's content security policy wants; null for none.
    /// </summary>
    protected abstract string? NonceOf(HttpContext http);
}
