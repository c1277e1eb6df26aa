using Studio;

var builder = WebApplication.CreateBuilder(args);

// Outside the Development environment, this lets "dotnet run" find the scripts.
builder.WebHost.UseStaticWebAssets();
builder
    .Services.AddRazorComponents()
    .AddInteractiveServerComponents()
    .AddInteractiveWebAssemblyComponents();

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapGet("/", () => Results.Redirect("server"));
app.MapRazorComponents<App>()
    .AddInteractiveServerRenderMode()
    .AddInteractiveWebAssemblyRenderMode();
await app.RunAsync();
