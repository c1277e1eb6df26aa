using System.Net;
using Calendaring.AspNetCore.Markup;
using Calendaring.AspNetCore.Pages;
using Calendaring.Hosting.Requests;
using Calendaring.Shared;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.AspNetCore.Razor;

/// <summary>Renders a mapped calendar inside the request for someone else's page.</summary>
internal static class PlacedRenderer
{
    private static readonly object TurnKey = new();

    public static async Task<string> RenderAsync(
        HttpContext http,
        string name,
        RouteValueDictionary? routeValues
    )
    {
        var endpoint = FindEndpoint(http, name);

        // Blazor renders components side by side, but they share the request and its DbContext.
        var turn = TurnOf(http);
        await turn.WaitAsync(http.RequestAborted);
        try
        {
            return await RenderInTurnAsync(http, endpoint, routeValues);
        }
        finally
        {
            turn.Release();
        }
    }

    private static async Task<string> RenderInTurnAsync(
        HttpContext http,
        RouteEndpoint endpoint,
        RouteValueDictionary? routeValues
    )
    {
        var mapped = endpoint.Metadata.GetRequiredMetadata<Mapped>();
        var root = mapped.Root(http, routeValues);
        var pageValues = http.Request.RouteValues;
        var assets = mapped.AssetsOf(http, root);
        http.Request.RouteValues = RouteValuesAt(endpoint, root, http.Request.PathBase);
        try
        {
            var (view, content) = await mapped.RenderAsync(http, root, isPlaced: true);
            return Content.Fill(PageShell.Placed(view, assets, Content.Gap), content).Text;
        }
        catch (BadParameterException fault) when (!http.Response.HasStarted)
        {
            http.Response.StatusCode = StatusCodes.Status400BadRequest;
            return WebUtility.HtmlEncode(fault.Message);
        }
        finally
        {
            http.Request.RouteValues = pageValues;
        }
    }

    /// <summary>
    /// The values that routing will give when the script asks at the calendar's own address: as
    /// text, with the route's defaults, and none of the page's own.
    /// </summary>
    private static RouteValueDictionary RouteValuesAt(
        RouteEndpoint endpoint,
        string root,
        PathString pathBase
    )
    {
        var pattern = endpoint.RoutePattern;
        var matcher = new TemplateMatcher(
            new RouteTemplate(pattern),
            new RouteValueDictionary(pattern.Defaults)
        );
        PathString.FromUriComponent(root).StartsWithSegments(pathBase, out var path);

        var values = new RouteValueDictionary();
        matcher.TryMatch(path, values);
        return values;
    }

    private static SemaphoreSlim TurnOf(HttpContext http)
    {
        lock (TurnKey)
        {
            if (http.Items[TurnKey] is not SemaphoreSlim turn)
            {
                turn = new SemaphoreSlim(1);
                http.Items[TurnKey] = turn;
            }
            return turn;
        }
    }

    private static RouteEndpoint FindEndpoint(HttpContext http, string name)
    {
        var all = http
            .RequestServices.GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>();
        if (all.FirstOrDefault(endpoint => NameOf(endpoint) == name) is { } found)
            return found;

        var hint = Names.DidYouMean(name, all.Select(NameOf).OfType<string>());
        throw new InvalidOperationException($"No calendar is mapped with the name '{name}'.{hint}");
    }

    private static string? NameOf(Endpoint endpoint) =>
        endpoint.Metadata.GetMetadata<Mapped>()?.Name;
}
