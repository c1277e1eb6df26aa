using CsCheck;
using Microsoft.EntityFrameworkCore;

namespace Calendaring.Tests.Plans;

/// <summary>
/// Each way to touch a range finds its index, and the query stays an ordinary one.
/// </summary>
public sealed class QueryPlanTests : IDisposable
{
    private static readonly DateOnly First = new(2026, 6, 8);
    private static readonly DateOnly Last = new(2026, 6, 14);
    private static readonly DateTime March = new(2026, 3, 1);

    private readonly PlanDb db = new(
        new DbContextOptionsBuilder().UseSqlite("Data Source=:memory:").Options
    );

    public QueryPlanTests()
    {
        db.Database.OpenConnection();
        db.Database.EnsureCreated();
    }

    public void Dispose() => db.Dispose();

    [Fact]
    public void Single_events_series_and_added_dates_each_use_an_index() =>
        Assert.Equal(
            [
                "CourseStart (Start>? AND Start<?)",
                "Series (Start<?)",
                "Added (Start<?)",
                "Added (Start>?)",
            ],
            Searches(db.Set<Course>().Touching(First, Last, longestDays: 7))
        );

    [Fact]
    public void Short_and_long_durations_each_use_an_index() =>
        Assert.Equal(
            ["CallStart (Start>? AND Start<?)", "Long (Start<?)"],
            Searches(db.Set<Call>().Touching(First, Last))
        );

    [Fact]
    public void PostgreSQL_compares_an_interval_with_a_constant()
    {
        using var postgres = new PlanDb(
            new DbContextOptionsBuilder().UseNpgsql("Host=/never-opened").Options
        );

        var sql = postgres.Set<Call>().Touching(First, Last).ToQueryString();

        Assert.Contains("\"Length\" > INTERVAL '1 00:00:00'", sql);
    }

    [Fact]
    public void A_duration_that_is_stored_as_a_number_has_a_lower_bound()
    {
        Save(
            new Ticked(1, March, Duration.FromHours(1)),
            new Ticked(2, March, Duration.FromDays(100))
        );

        Assert.Equal(2, db.Set<Ticked>().Touching(First, Last).Single().Id);
    }

    [Fact]
    public void What_the_database_cannot_compare_is_kept()
    {
        Save(new Spelt(1, March, TimeSpan.FromDays(100)), new Derived(1, March, Days: 100));

        Assert.Single(db.Set<Spelt>().Touching(First, Last));
        Assert.Single(db.Set<Derived>().Touching(First, Last));
    }

    [Fact]
    public void A_short_event_of_long_ago_is_left_out()
    {
        Call[] calls = [new(1, March, TimeSpan.FromHours(1)), new(2, March, Length: null)];
        Save(calls);

        Assert.Empty(db.Set<Call>().Touching(First, Last));
        Assert.Empty(calls.AsQueryable().Touching(First, Last));
    }

    [Fact]
    public void No_duration_that_reaches_the_range_is_dropped() =>
        Gen.Select(Gen.Int[-400, 200], Gen.OneOf(Gen.Int[0, 30], Gen.Int[0, 500]))
            .Array[40]
            .Holds(
                samples =>
                {
                    var midnight = First.ToDateTime(TimeOnly.MinValue);
                    var calls = samples
                        .Select(
                            (hours, index) =>
                                new Call(
                                    index + 1,
                                    midnight.AddHours(hours.Item1),
                                    TimeSpan.FromHours(hours.Item2)
                                )
                        )
                        .ToList();
                    using var own = new QueryPlanTests();
                    own.Save([.. calls]);

                    Assert.Equal(Shown(calls), Shown(own.db.Set<Call>().Touching(First, Last)));
                    Assert.Equal(Shown(calls), Shown(calls.AsQueryable().Touching(First, Last)));
                },
                count: 20
            );

    [Fact]
    public void The_query_composes_and_gives_each_record_once()
    {
        Save(
            new Course
            {
                Id = 1,
                Start = First,
                Rule = "FREQ=DAILY",
                Added = [Last],
                Pupils = { new(1) },
            },
            new Course
            {
                Id = 2,
                Start = First.AddYears(1),
                Added = [First],
            },
            new Course
            {
                Id = 3,
                Start = First.AddYears(-1),
                End = Last,
            },
            new Course
            {
                Id = 4,
                Start = First.AddYears(-1),
                Rule = "",
            }
        );
        var courses = db.Set<Course>();
        var touching = courses.Touching(First, Last);

        Assert.Equal([1, 2, 3], touching.Select(course => course.Id).OrderBy(id => id));
        Assert.Single(
            touching
                .AsNoTracking()
                .Include(course => course.Pupils)
                .Single(course => course.Id == 1)
                .Pupils
        );
        Assert.Empty(db.ChangeTracker.Entries());

        var tracked = courses.Include(course => course.Pupils).Touching(First, Last).ToList();
        Assert.Single(tracked.SelectMany(course => course.Pupils));
        Assert.Equal(tracked.Count, courses.Local.Count);
        Assert.Equal(3, touching.ExecuteUpdate(set => set.SetProperty(course => course.Rule, "")));
    }

    [Fact]
    public void A_fitted_filter_can_delete()
    {
        Save(new Call(1, March, TimeSpan.FromHours(1)), new Call(2, March, TimeSpan.FromDays(100)));

        db.Set<Call>().Touching(First, Last).ExecuteDelete();

        Assert.Equal(1, db.Set<Call>().Single().Id);
    }

    private static IEnumerable<int> Shown(IEnumerable<Call> calls) =>
        calls.ToCalendar().Days(First, 7).Events.Select(shown => shown.Item.Id).Order();

    /// <summary>The plan's steps that read the table. A scan would be among them.</summary>
    private static List<string> Searches(IQueryable query)
    {
        using var command = query.CreateDbCommand();
        command.CommandText = $"EXPLAIN QUERY PLAN {command.CommandText}";
        using var plan = command.ExecuteReader();

        var steps = new List<string>();
        while (plan.Read())
            steps.Add((string)plan["detail"]);
        return
        [
            .. steps
                .Where(step => step.Split(' ')[0] is "SEARCH" or "SCAN")
                .Select(step => step.Split(" INDEX ")[^1]),
        ];
    }

    private void Save(params object[] records)
    {
        db.AddRange(records);
        db.SaveChanges();
        db.ChangeTracker.Clear();
    }
}
