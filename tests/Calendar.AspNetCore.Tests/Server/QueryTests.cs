using CsCheck;
using Harvest;
using Microsoft.EntityFrameworkCore;

namespace Calendaring.Tests;

public sealed class QueryTests : IDisposable
{
    private static readonly LocalDate First = new(2026, 6, 8),
        Last = new(2026, 6, 14);

    private readonly HarvestDb db = new(
        new DbContextOptionsBuilder<HarvestDb>().UseSqlite("Data Source=:memory:").Options
    );

    public QueryTests()
    {
        db.Database.OpenConnection();
        db.Database.EnsureCreated();
    }

    public void Dispose() => db.Dispose();

    [Fact]
    public void The_filter_runs_as_SQL_and_keeps_the_series_that_may_touch()
    {
        static Load Of(string name, int month, int day, int days, string rule = null) =>
            new()
            {
                Block = name,
                Start = new(2026, month, day),
                End = new DateTime(2026, month, day, 1, 0, 0).AddDays(days),
                Rule = rule,
            };
        db.AddRange(
            Of("inside", 6, 9, 0),
            Of("long", 1, 1, 200),
            Of("series", 1, 1, 0, "FREQ=DAILY"),
            Of("early", 5, 1, 0),
            Of("late", 7, 1, 0),
            Of("late series", 7, 1, 0, "FREQ=DAILY")
        );
        db.SaveChanges();
        Assert.Equal(
            ["inside", "long", "series"],
            db.Loads.Touching(First, Last).Select(load => load.Block).OrderBy(name => name)
        );
        Assert.Equal(
            ["inside", "series"],
            db.Loads.Touching(First, Last, longestDays: 7)
                .Select(load => load.Block)
                .OrderBy(name => name)
        );
    }

    [Fact]
    public void The_filter_drops_nothing_that_a_view_shows() =>
        Gen.Select(
                Gen.Int[-400, 400],
                Gen.Int[0, 120],
                Gen.Bool,
                OneOf("Pacific/Kiritimati", "Pacific/Pago_Pago", "UTC")
            )
            .Holds(sample =>
            {
                var (hour, hours, isAllDay, zone) = sample;
                var start = new DateTime(2026, 6, 8, 0, 0, 0, DateTimeKind.Utc).AddHours(hour);
                Load[] loads =
                [
                    new()
                    {
                        Block = "a",
                        Start = start,
                        End = start.AddHours(hours),
                        AllDay = isAllDay,
                    },
                ];
                string Shown(IEnumerable<Load> some) =>
                    some.ToCalendar()
                        .InZone(zone)
                        .WithClock(ClockAt("06-09 08:00"))
                        .Agenda(First, Last)
                        .ToHtml();
                Assert.Equal(
                    Shown(loads),
                    Shown(loads.AsQueryable().Touching(First, Last, longestDays: 5))
                );
            });

    /// <summary>
    /// Databases that people already have must still open. A change here needs a migration.
    /// </summary>
    [Fact]
    public Task The_samples_schema_stays() => Verify(db.Database.GenerateCreateScript());
}
