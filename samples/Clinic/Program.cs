using Calendaring;
using Clinic;

var builder = WebApplication.CreateBuilder(args);
var file = builder.Configuration["Database"] ?? "clinic.db";
builder.Services.AddSqlite<ClinicDb>($"Data Source={file}");
builder.Services.AddAntiforgery();

var app = builder.Build();
await Seed.RunAsync(app.Services);

var daytime = new TimeGridOptions { FirstHour = 7, LastHour = 19 };
var byRoom = daytime with { Columns = TimeGridColumns.BySlot };
var schedule = new DbCalendarSetup<ClinicDb, Visit>
{
    Calendar = (visits, http) =>
        visits
            .ToCalendar()
            .InZone("Europe/London")
            .InCulture("en-GB")
            .WithHours("Mo-Fr 08:00-18:00; Sa 09:00-13:00")
            .WithClosures(Seed.Holidays.ToCalendar()),
    Views =
    {
        { "week", visits => visits.Week(visits.Today, daytime) },
        { "rooms", visits => visits.Day(visits.Today, byRoom) },
        { "month", visits => visits.Month() },
    },
    Editable = true,
    RefuseConflicts = true,
    Live = true,
};

app.MapCalendar("/", schedule);
app.MapBooking("/book", schedule, new() { Fields = [nameof(Visit.Patient), nameof(Visit.Phone)] });
await app.RunAsync();
