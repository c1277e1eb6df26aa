using Calendaring;
using Components;
using Microsoft.AspNetCore.DataProtection;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
builder.WebHost.UseStaticWebAssets();

await using var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapRazorComponents<App>();
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.Single()) };
var page = await client.GetStringAsync("/");
var script = await client.GetStringAsync("/_content/Calendar.Blazor/Calendar.Blazor.lib.module.js");
return page.Contains("Night shift") && script.Contains("calendar-view") ? 0 : 1;

[CalendarEvent]
sealed record Shift([EventTitle] string Name, [EventStart] DateOnly Day);
