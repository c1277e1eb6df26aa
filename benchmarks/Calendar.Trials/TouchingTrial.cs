using System.Data.Common;
using Microsoft.EntityFrameworkCore;

namespace Calendaring.Trials;

/// <summary>
/// Times <c>Touching</c> on a million rows as indexes are added, and shows its plans.
/// </summary>
internal sealed class TouchingTrial(TouchingDb db)
{
    private const int Runs = 7;
    private const int LongestDays = 7;

    private static readonly DateOnly First = new(2026, 6, 8);
    private static readonly DateOnly Last = new(2026, 6, 14);

    /// <param name="postgres">A server to make a database on; null for SQLite.</param>
    public static void Run(string? postgres)
    {
        using var db = new TouchingDb(postgres);
        db.Database.EnsureCreated();
        try
        {
            db.Fill();
            new TouchingTrial(db).MeasureAll();
        }
        finally
        {
            db.Database.EnsureDeleted();
        }
    }

    private void MeasureAll()
    {
        AddIndex("Start", """("Start")""");
        MeasureEach();

        AddIndex("Series", """("Start") WHERE "Rule" <> ''""");
        AddIndex("Added", $"""("Start") WHERE {db.HasAddedDates}""");
        AddIndex("Long", $"""("Start") WHERE {db.IsLong}""");
        MeasureEach();

        Console.WriteLine("The index on the start gives way to one on the end.");
        db.Execute("DROP INDEX \"Start\"");
        AddIndex("End", """("End")""");
        Measure("Series, no longestDays", () => db.Set<Series>().Touching(First, Last));
    }

    private void MeasureEach()
    {
        Measure("Series", () => db.Set<Series>().Touching(First, Last, LongestDays));
        Measure("Series, no longestDays", () => db.Set<Series>().Touching(First, Last));
        Measure("Added dates", () => db.Set<Course>().Touching(First, Last, LongestDays));
        Measure("TimeSpan, no longestDays", () => db.Set<Call>().Touching(First, Last));
    }

    private void AddIndex(string name, string definition)
    {
        Console.WriteLine($"Index {definition}");
        db.Execute($"""CREATE INDEX "{name}" ON "Rows" {definition}; ANALYZE""");
    }

    private void Measure<T>(string name, Func<IQueryable<T>> query)
    {
        var rows = query().ToList().Count;
        var times = Enumerable
            .Range(0, Runs)
            .Select(run => Milliseconds(() => _ = query().ToList()));
        Console.WriteLine($"  {name}: {rows} rows in {Median([.. times]):F1} ms");

        using var command = query().CreateDbCommand();
        PrintPlan(command);
    }

    private void PrintPlan(DbCommand command)
    {
        var explain = db.Database.IsSqlite() ? "EXPLAIN QUERY PLAN" : "EXPLAIN (COSTS OFF)";
        command.CommandText = $"{explain} {command.CommandText}";

        db.Database.OpenConnection();
        using (var plan = command.ExecuteReader())
        {
            while (plan.Read())
                Console.WriteLine($"    {plan.GetString(plan.FieldCount - 1)}");
        }
        db.Database.CloseConnection();
    }
}
