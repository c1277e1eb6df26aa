using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Routing;

namespace Calendaring;

/// <summary>
/// A mapped calendar or picker in a Blazor page that the server renders statically. In an
/// interactive component it shows a note that names <c>InteractiveCalendar</c>.
/// </summary>
public sealed class PlacedCalendar : ComponentBase
{
    private const string WrongMode =
        "<p role=\"alert\">PlacedCalendar needs static server rendering. In an interactive "
        + "component, use InteractiveCalendar, from the package Calendar.Blazor.</p>";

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
        // Prerendering has a request, but what it drew would go once the component is interactive.
        if (Http is null || AssignedRenderMode is not null)
        {
            markup = WrongMode;
            return;
        }

        var calendar = await Http.RenderCalendarAsync(Name, RouteValues);
        markup = calendar.Value;
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        builder.AddMarkupContent(0, markup);
}
