using System.Net;
using Harvest;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.Tests;

/// <summary>
/// The sample's handler, behind the other sources that someone who copies it may have.
/// </summary>
public sealed class SaveTests : IDisposable
{
    private static readonly DateTime Tuesday = new(2026, 6, 9, 8, 0, 0);

    private readonly SqliteConnection connection = new("Data Source=:memory:");
    private readonly HarvestDb db;

    public SaveTests()
    {
        connection.Open();
        db = new HarvestDb(new DbContextOptionsBuilder<HarvestDb>().UseSqlite(connection).Options);
        db.Database.EnsureCreated();
        db.Add(
            new Load
            {
                Id = 1,
                Block = "North",
                Start = Tuesday,
                End = Tuesday.AddHours(1),
                Rule = "FREQ=WEEKLY",
            }
        );
        db.SaveChanges();
        db.ChangeTracker.Clear();
    }

    public void Dispose()
    {
        db.Dispose();
        connection.Dispose();
    }

    [Theory]
    [InlineData(QueryTrackingBehavior.TrackAll)]
    [InlineData(QueryTrackingBehavior.NoTracking)]
    public async Task A_split_is_stored_with_a_new_version(QueryTrackingBehavior tracking)
    {
        var status = await MoveOneOccurrence(tracking, beforeSave: () => { });

        Assert.Equal(HttpStatusCode.OK, status);
        Assert.Equal(1, db.Loads.Find(1).Version);
        Assert.Equal([Tuesday], db.Loads.Find(1).Skipped);
        Assert.Equal(Tuesday.AddHours(1), db.Loads.Single(load => load.Id != 1).Start);
    }

    [Theory]
    [InlineData(QueryTrackingBehavior.TrackAll)]
    [InlineData(QueryTrackingBehavior.NoTracking)]
    public async Task Nothing_is_stored_after_another_writer(QueryTrackingBehavior tracking)
    {
        void WriteFirst() =>
            db.Loads.ExecuteUpdate(set => set.SetProperty(load => load.Version, 1));

        var status = await MoveOneOccurrence(tracking, WriteFirst);

        Assert.Equal(HttpStatusCode.Conflict, status);
        Assert.Empty(Assert.Single(db.Loads).Skipped);
    }

    private async Task<HttpStatusCode> MoveOneOccurrence(
        QueryTrackingBehavior tracking,
        Action beforeSave
    )
    {
        var builder = LocalHost.CreateBuilder();
        builder.Services.AddAntiforgery();
        builder.Services.AddDbContext<HarvestDb>(options => options.UseSqlite(connection));
        await using var app = builder.Build();
        app.MapCalendar(
            "/loads",
            new CalendarSetup<Load>
            {
                Source = async request =>
                    await request.Service<HarvestDb>().Loads.AsTracking(tracking).ToListAsync(),
                Calendar = (loads, _) => loads.ToCalendar().InZone("UTC"),
                Save = edit =>
                {
                    beforeSave();
                    return Schedule.Setup.Save(edit);
                },
            }
        );
        await app.StartAsync();

        using var visitor = new Visitor();
        var url = $"{app.Urls.Single()}/loads";
        var page = await visitor.Open($"{url}?view=day&date=2026-06-09");
        var fields = Visitor.Move(page, "1", minutes: 60);
        fields["scope"] = "one";
        return (await visitor.Post($"{url}/edit", fields)).StatusCode;
    }
}
