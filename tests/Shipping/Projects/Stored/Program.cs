using Calendaring;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddSqlite<Rota>("Data Source=rota.db");
builder.Services.AddAntiforgery();
builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();

// No page here listens, so this never connects.
builder.Services.AddCalendarPostgreSqlBackplane("Host=127.0.0.1");

await using var app = builder.Build();
await using (var scope = app.Services.CreateAsyncScope())
{
    var db = scope.ServiceProvider.GetRequiredService<Rota>();
    await db.Database.EnsureCreatedAsync();
    db.Add(new Shift(0, "Night shift", new DateOnly(2026, 3, 2)));
    await db.SaveChangesAsync();
}

app.MapCalendar(
    "/shifts",
    new DbCalendarSetup<Rota, Shift>
    {
        Calendar = (shifts, _) => shifts.ToCalendar(),
        Editable = true,
    }
);
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.Single()) };
var page = await client.GetStringAsync("/shifts?date=2026-03-02");
return page.Contains("Night shift") ? 0 : 1;

[CalendarEvent]
sealed record Shift([EventId] int Id, [EventTitle] string Name, [EventStart] DateOnly Day);

sealed class Rota(DbContextOptions<Rota> options) : DbContext(options)
{
    public DbSet<Shift> Shifts => Set<Shift>();
}
