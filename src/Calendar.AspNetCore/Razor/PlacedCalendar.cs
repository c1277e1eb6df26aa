using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Routing;

namespace Calendaring;

/// <summary>
/// A mapped calendar or picker in a Blazor page that the server renders statically.
/// </summary>
public sealed class PlacedCalendar : ComponentBase
{
    private string? markup;

    /// <summary>The name that it was mapped with.</summary>
    [Parameter, EditorRequired]
    public string Name { get; set; } = "";

    /// <summary>Values for parameters of its route that the page's own route lacks.</summary>
    [Parameter]
    public RouteValueDictionary? RouteValues { get; set; }

    [CascadingParameter]
    private HttpContext? Http { get; set; }

    /// <inheritdoc/>
    protected override async Task OnParametersSetAsync()
    {
        if (Http is null)
        {
            throw new InvalidOperationException(
                "PlacedCalendar needs static server rendering, where there is a request. "
                    + "Take it out of the interactive render mode."
            );
        }

        var calendar = await Http.RenderCalendarAsync(Name, RouteValues);
        markup = calendar.Value;
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        builder.AddMarkupContent(0, markup);
}
