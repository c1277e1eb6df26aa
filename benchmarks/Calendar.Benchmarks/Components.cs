using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Calendaring.Benchmarks;

internal static class Components
{
    /// <summary>Renders a Razor component to a string, as a server does for one request.</summary>
    public static async Task<string> RenderAsync<TComponent>(
        IServiceProvider services,
        Dictionary<string, object?> parameters
    )
        where TComponent : IComponent
    {
        await using var request = services.CreateAsyncScope();
        await using var renderer = new HtmlRenderer(
            request.ServiceProvider,
            NullLoggerFactory.Instance
        );
        return await renderer.Dispatcher.InvokeAsync(async () =>
        {
            var root = await renderer.RenderComponentAsync<TComponent>(
                ParameterView.FromDictionary(parameters)
            );
            return root.ToHtmlString();
        });
    }
}
