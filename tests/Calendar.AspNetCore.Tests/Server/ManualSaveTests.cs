using System.Net;
using Calendaring.Tests.Examples.Web;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.Tests;

/// <summary>
/// Runs the first example of docs/web.md, whose source includes each shift's room.
/// </summary>
public sealed class ManualSaveTests : IDisposable
{
    private const int Ward = 1;
    private const int Theatre = 2;
    private const int SingleShift = 1;
    private const int WeeklyShift = 2;

    private static readonly DateTime Tuesday = new(2026, 6, 9, 8, 0, 0);
    private static readonly DateTime WeekBefore = Tuesday.AddDays(-7);

    private readonly SqliteConnection connection = new("Data Source=:memory:");
    private readonly Rota db;

    public ManualSaveTests()
    {
        connection.Open();
        db = new Rota(new DbContextOptionsBuilder<Rota>().UseSqlite(connection).Options);
        db.Database.EnsureCreated();
        db.AddRange(
            new Room(Ward, "Ward"),
            new Room(Theatre, "Theatre"),
            new Shift(SingleShift, "Ann", Tuesday, Tuesday.AddHours(1), Ward, Rule: null, []),
            new Shift(
                WeeklyShift,
                "Bo",
                WeekBefore,
                WeekBefore.AddHours(1),
                Ward,
                "FREQ=WEEKLY",
                []
            ),
            new Shift(3, "Cy", Tuesday, Tuesday.AddHours(1), Theatre, Rule: null, [])
        );
        db.SaveChanges();
        db.ChangeTracker.Clear();
    }

    public static TheoryData<QueryTrackingBehavior> Trackings =>
        [.. Enum.GetValues<QueryTrackingBehavior>()];

    public void Dispose()
    {
        db.Dispose();
        connection.Dispose();
    }

    [Theory]
    [MemberData(nameof(Trackings))]
    public async Task A_change_of_room_is_stored(QueryTrackingBehavior tracking)
    {
        await MoveAnHourOnToTheatre(SingleShift, "all", tracking);

        var shift = db.Shifts.Find(SingleShift);
        Assert.Equal((Theatre, Tuesday.AddHours(1)), (shift.RoomId, shift.Start));
        AssertRoomsStay();
    }

    [Theory]
    [MemberData(nameof(Trackings))]
    public async Task One_occurrence_leaves_its_series_for_another_room(
        QueryTrackingBehavior tracking
    )
    {
        await MoveAnHourOnToTheatre(WeeklyShift, "one", tracking);

        var (series, added) = BothParts();
        Assert.Equal([Tuesday], series.Skipped);
        Assert.Null(added.Rule);
        AssertRoomsStay();
    }

    [Theory]
    [MemberData(nameof(Trackings))]
    public async Task The_rest_of_a_series_moves_to_another_room(QueryTrackingBehavior tracking)
    {
        await MoveAnHourOnToTheatre(WeeklyShift, "following", tracking);

        var (series, added) = BothParts();
        Assert.Contains("UNTIL=", series.Rule);
        Assert.Equal("FREQ=WEEKLY", added.Rule);
        AssertRoomsStay();
    }

    /// <summary>The series, which must have stayed, and its part that must have moved.</summary>
    private (Shift Series, Shift Added) BothParts()
    {
        var series = db.Shifts.Find(WeeklyShift);
        var added = db.Shifts.Single(shift => shift.Who == series.Who && shift.Id != series.Id);
        Assert.Equal((Ward, WeekBefore), (series.RoomId, series.Start));
        Assert.Equal((Theatre, Tuesday.AddHours(1)), (added.RoomId, added.Start));
        return (series, added);
    }

    private void AssertRoomsStay() =>
        Assert.Equal(
            [new Room(Ward, "Ward"), new Room(Theatre, "Theatre")],
            db.Set<Room>().OrderBy(room => room.Id)
        );

    private async Task MoveAnHourOnToTheatre(int id, string scope, QueryTrackingBehavior tracking)
    {
        var builder = LocalHost.CreateBuilder();
        builder.Services.AddDbContext<Rota>(options =>
            options.UseSqlite(connection).UseQueryTrackingBehavior(tracking)
        );
        await using var app = Startup.Build(builder);
        await app.StartAsync();

        using var visitor = new Visitor();
        var url = $"{app.Urls.Single()}/shifts";
        var page = await visitor.Open($"{url}?view=day&date=2026-06-09");
        var fields = Visitor.Move(page, $"{id}", minutes: 60);
        fields["slot"] = $"{Theatre}";
        fields["scope"] = scope;

        var reply = await visitor.Post($"{url}/edit", fields);
        Assert.Equal(HttpStatusCode.OK, reply.StatusCode);
    }
}
