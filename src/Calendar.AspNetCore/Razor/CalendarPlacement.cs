using Calendaring.AspNetCore.Razor;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Routing;

namespace Calendaring;

/// <summary>Puts calendars and views into your own pages and results.</summary>
public static class CalendarPlacement
{
    /// <summary>
    /// A mapped calendar or picker, with its stylesheet and script, for a Razor page or an MVC
    /// view. This first rendering is under the page's authorization, and later ones under the
    /// route's.
    /// </summary>
    /// <param name="http">The page's request.</param>
    /// <param name="name">The name that it was mapped with.</param>
    /// <param name="routeValues">
    /// Values for parameters of its route that the page's own route lacks.
    /// </param>
    /// <exception cref="InvalidOperationException">Nothing is mapped with that name.</exception>
    public static async Task<HtmlString> RenderCalendarAsync(
        this HttpContext http,
        string name,
        RouteValueDictionary? routeValues = null
    )
    {
        ArgumentNullException.ThrowIfNull(http);
        return new HtmlString(await PlacedRenderer.RenderAsync(http, name, routeValues));
    }

    /// <summary>
    /// A view's built-in markup, for a Razor page or an MVC view. The page needs
    /// <see cref="BuiltInTemplate.Stylesheet"/>.
    /// </summary>
    public static HtmlString ToHtmlContent<T, TView>(this CalendarView<T, TView> view)
        where TView : CalendarView<T, TView> => new(view.ToHtml());

    /// <summary>A view as a whole page, to return from an endpoint or a controller.</summary>
    /// <param name="view">The view.</param>
    /// <param name="heading">The page's title and heading; null for the view's title.</param>
    public static IResult ToResult<T, TView>(
        this CalendarView<T, TView> view,
        string? heading = null
    )
        where TView : CalendarView<T, TView> =>
        Results.Content(view.ToHtmlPage(heading), "text/html; charset=utf-8");
}
