using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Calendaring.Tests;

public sealed class LiveRouteTests : IAsyncLifetime
{
    private readonly List<WebApplication> apps = [];

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        foreach (var app in apps)
            await app.DisposeAsync();
    }

    [Fact]
    public async Task An_event_is_only_a_stamp_which_the_next_page_has_too()
    {
        var app = await Start();
        using var listener = await Listener.Start(UrlOf(app, "north"));

        await app.Services.AnnounceCalendarChangeAsync<Job>();

        Assert.Matches(@"^[0-9a-f]{32}\.1$", await listener.NextChange());
        Assert.Equal(listener.Stamp, await StampOfPage(app, "north"));
    }

    [Fact]
    public async Task A_change_reaches_only_its_channel_and_its_type_of_record()
    {
        var app = await Start();
        using var north = await Listener.Start(UrlOf(app, "north"));
        var south = await StampOfPage(app, "south");

        await app.Services.AnnounceCalendarChangeAsync<Drill>();
        await app.Services.AnnounceCalendarChangeAsync<Job>("NORTH");

        Assert.EndsWith(".1", await north.NextChange());
        Assert.Equal(south, await StampOfPage(app, "south"));
    }

    [Fact]
    public async Task Listening_needs_what_the_page_needs()
    {
        var app = await Start();
        using var visitor = new Visitor();

        using var reply = await visitor.GetAsync($"{app.Urls.Single()}/private/live");

        Assert.Equal(HttpStatusCode.Redirect, reply.StatusCode);
    }

    [Fact]
    public async Task A_listener_does_not_hold_up_the_end_of_the_application()
    {
        var app = await Start();
        using var listener = await Listener.Start(UrlOf(app, "north"));

        await app.StopAsync();

        await Assert.ThrowsAsync<EndOfStreamException>(listener.NextChange);
    }

    [PostgresFact]
    public async Task Instances_hear_each_other_through_PostgreSQL_also_after_it_cut_them_off()
    {
        var name = $"live{Guid.NewGuid():N}";
        var server = $"{PostgresFactAttribute.Server};Database=postgres";
        var listening = await Start($"{server};Application Name={name}");
        var announcing = await Start(server);
        using var listener = await Listener.Start(UrlOf(listening, "north"));

        // Each start of listening counts as a change, since some may have been missed.
        await WaitForCount(1);
        await announcing.Services.AnnounceCalendarChangeAsync<Job>("north");
        await WaitForCount(2);

        await using var source = NpgsqlDataSource.Create(server);
        await using var cutOff = source.CreateCommand(
            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = $1"
        );
        cutOff.Parameters.AddWithValue(name);
        await cutOff.ExecuteNonQueryAsync();

        await WaitForCount(3);
        await announcing.Services.AnnounceCalendarChangeAsync<Job>();
        Assert.EndsWith(".4", await listener.NextChange());

        async Task WaitForCount(int count)
        {
            while (!listener.Stamp.EndsWith($".{count}", StringComparison.Ordinal))
                await listener.NextChange();
        }
    }

    private static string UrlOf(WebApplication app, string tenant) =>
        $"{app.Urls.Single()}/of/{tenant}";

    private static async Task<string> StampOfPage(WebApplication app, string tenant)
    {
        using var visitor = new Visitor();
        var page = await visitor.Open(UrlOf(app, tenant));
        return page.QuerySelector(".cal-frame").GetAttribute("data-stamp");
    }

    private async Task<WebApplication> Start(string postgres = null)
    {
        var builder = LocalHost.CreateBuilder();
        builder.Services.AddAuthentication().AddCookie();
        builder.Services.AddAuthorization();
        if (postgres is not null)
            builder.Services.AddCalendarPostgreSqlBackplane(postgres);

        var setup = new CalendarSetup<Job>
        {
            Source = _ => Task.FromResult(Enumerable.Empty<Job>()),
            Calendar = (jobs, _) => jobs.ToCalendar().InZone("UTC"),
            Live = true,
            LiveChannel = http => (string)http.Request.RouteValues["tenant"],
        };
        var app = builder.Build();
        apps.Add(app);
        app.MapCalendar("/of/{tenant}", setup);
        app.MapCalendar("/private", setup).RequireAuthorization();
        await app.StartAsync();
        return app;
    }
}
