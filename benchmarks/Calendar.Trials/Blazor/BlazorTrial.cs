using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Radzen;

namespace Calendaring.Trials.Blazor;

/// <summary>An editable interactive calendar beside Radzen's scheduler, under Blazor Server.</summary>
internal static class BlazorTrial
{
    public static async Task RunAsync()
    {
        var builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0").UseStaticWebAssets();
        builder.Services.AddRazorComponents().AddInteractiveServerComponents();
        builder.Services.AddRadzenComponents();

        await using var app = builder.Build();
        app.UseAntiforgery().UseStaticFiles();
        app.MapRazorComponents<App>().AddInteractiveServerRenderMode();
        await app.StartAsync();

        await Contender.CompareAsync(
            app.Urls.Single(),
            new("Ours", "/ours", "[data-live]", ".clndr-next-button", ".cal-card"),
            new("Radzen", "/theirs", "#Server .rz-event", ".rz-next", ".rz-event")
        );
    }
}
