using Calendaring;
using Harvest;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Localization;
using Microsoft.EntityFrameworkCore;

var builder = WebApplication.CreateBuilder(args);

// PostgreSQL if there is a connection string, and otherwise a SQLite file.
var postgres = builder.Configuration.GetConnectionString("Harvest");
var defaultFile = Path.Combine(builder.Environment.ContentRootPath, "harvest.db");
var sqliteFile = builder.Configuration["Database"] ?? defaultFile;
builder.Services.AddDbContextPool<HarvestDb>(options =>
{
    if (postgres is null)
        options.UseSqlite($"Data Source={sqliteFile}");
    else
        options.UseNpgsql(postgres);
});

// With the keys in the database, every instance accepts the others' antiforgery tokens, and a
// restart spoils none.
builder
    .Services.AddDataProtection()
    .SetApplicationName("Harvest")
    .PersistKeysToDbContext<HarvestDb>();
builder.Services.AddRazorPages();

// Pages then follow the changes that other instances store too.
if (postgres is not null)
    builder.Services.AddCalendarPostgreSqlBackplane(postgres);

var app = builder.Build();
await Seed.RunAsync(app.Services);

// The language comes from ?culture= alone, so that a link shows everyone the same page.
string[] cultures = [.. Winery.Languages.Keys];
app.UseRequestLocalization(options =>
{
    options
        .SetDefaultCulture(cultures[0])
        .AddSupportedCultures(cultures)
        .AddSupportedUICultures(cultures);
    options.RequestCultureProviders = [new QueryStringRequestCultureProvider()];
});
app.UseStaticFiles();

app.MapRazorPages();
app.MapCalendar("/loads", Schedule.Setup);
app.MapRepeatPicker("/rounds", Rounds.Setup);
app.MapGet("/loads.ics", Subscription.GetAsync);

await app.RunAsync();
