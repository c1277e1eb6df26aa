using App;
using Calendaring;
using Domain;
using Microsoft.EntityFrameworkCore;

var day = new DateOnly(2026, 6, 8);
Expect("Check-up 7", Pages.Visits(new[] { new Visit() }.ToCalendar().Month(2026, 6)));
Expect(1, new[] { new Trial(day) }.ToCalendar().Month(2026, 6).Events.Count);

using var db = new Hotel();
db.Database.OpenConnection();
db.Database.EnsureCreated();
db.AddRange(StayIn(2019), StayIn(2026), StayIn(2031), new Call(new(2026, 5, 20)));
db.SaveChanges();
Expect(2026, db.Stays.Touching(day, day).Single().Start.Year);
Expect(1, db.Calls.Touching(day, day).Count());

static Stay StayIn(int year) => new(new(year, 5, 1), new(year, 7, 1));

static void Expect<T>(T expected, T actual)
{
    if (!Equals(expected, actual))
        throw new InvalidOperationException($"Expected {expected}, but got {actual}.");
}

[CalendarEvent]
sealed record Trial([EventStart] DateOnly Day);

sealed class Hotel : DbContext
{
    public DbSet<Stay> Stays => Set<Stay>();

    public DbSet<Call> Calls => Set<Call>();

    protected override void OnConfiguring(DbContextOptionsBuilder options) =>
        options.UseSqlite("Data Source=:memory:");
}
