using Microsoft.AspNetCore.Components.Rendering;

namespace Calendaring.Blazor.Script;

/// <summary>What the components' markup has in common.</summary>
internal static class ShellElement
{
    private const string Stylesheet =
        """<link rel="stylesheet" href="_content/Calendar.Blazor/calendar.css">""";

    /// <summary>For the first paint, and for scripts off. After that, the script has its own.</summary>
    public static void AddStylesheet(RenderTreeBuilder builder, RendererInfo renderer)
    {
        if (!renderer.IsInteractive)
            builder.AddMarkupContent(0, Stylesheet);
    }
}
