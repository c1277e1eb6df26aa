using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Calendaring.Trials;

/// <summary>
/// A scratch database with one table, which three kinds of record read. It has 100 rows a day from
/// the year 2000. One in 1,000 is a series, another has added dates, and another lasts five days.
/// </summary>
/// <param name="postgres">A server to make it on; null for SQLite.</param>
internal sealed class TouchingDb(string? postgres) : DbContext
{
    private const string SqliteRows = """
        CREATE TABLE "Rows" (
            "Id" INTEGER PRIMARY KEY, "Start" TEXT, "End" TEXT,
            "Length" TEXT, "Rule" TEXT, "Added" TEXT);
        WITH RECURSIVE numbers(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n < 999999)
        INSERT INTO "Rows" SELECT n,
            datetime('2000-01-01', (n * 864) || ' seconds'),
            datetime('2000-01-01', (n * 864) || ' seconds', iif(n % 1000 = 1, '5 days', '1 hour')),
            iif(n % 1000 = 1, '5.00:00:00', '01:00:00'),
            iif(n % 1000 = 2, 'FREQ=WEEKLY', NULL),
            iif(n % 1000 = 3, '["2026-06-09 08:00:00"]', '[]')
        FROM numbers
        """;

    private const string PostgresRows = """
        CREATE TABLE "Rows" AS
        SELECT n AS "Id", "Start", "Start" + "Length" AS "End", "Length",
            CASE n % 1000 WHEN 2 THEN 'FREQ=WEEKLY' END AS "Rule",
            CASE n % 1000 WHEN 3 THEN ARRAY[timestamptz '2026-06-09 08:00Z']
                ELSE ARRAY[]::timestamptz[] END AS "Added"
        FROM generate_series(0, 999999) n, LATERAL (SELECT
            timestamptz '2000-01-01 00:00Z' + n * interval '864 seconds' AS "Start",
            CASE n % 1000 WHEN 1 THEN interval '5 days' ELSE interval '1 hour' END AS "Length"
        ) times
        """;

    private readonly string name = $"touching_{Guid.NewGuid():N}";

    public string HasAddedDates =>
        postgres is null ? """json_array_length("Added") > 0""" : """cardinality("Added") > 0""";

    public string IsLong =>
        postgres is null ? """CAST("Length" AS TEXT) >= '1'""" : "\"Length\" > interval '1 day'";

    public void Fill() => Execute(postgres is null ? SqliteRows : PostgresRows);

    public void Execute(string sql) => Database.ExecuteSqlRaw(sql);

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder)
    {
        if (postgres is null)
            optionsBuilder.UseSqlite($"Data Source={Path.Combine(Path.GetTempPath(), name)}.db");
        else
            optionsBuilder.UseNpgsql(
                $"{new NpgsqlConnectionStringBuilder(postgres) { Database = name }}"
            );
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        const string AllRows = "SELECT * FROM \"Rows\"";
        modelBuilder.Entity<Series>().HasNoKey().ToSqlQuery(AllRows);
        modelBuilder.Entity<Course>().HasNoKey().ToSqlQuery(AllRows);
        modelBuilder.Entity<Call>().HasNoKey().ToSqlQuery(AllRows);
    }
}

[CalendarEvent]
internal sealed record Series(
    int Id,
    [EventStart] DateTime Start,
    [EventEnd] DateTime End,
    [EventRepeat] string? Rule
);

[CalendarEvent]
internal sealed record Course(
    int Id,
    [EventStart] DateTime Start,
    [EventEnd] DateTime End,
    [EventRepeat] string? Rule,
    [EventAddedDates] DateTime[] Added
);

[CalendarEvent]
internal sealed record Call(int Id, [EventStart] DateTime Start, [EventDuration] TimeSpan Length);
