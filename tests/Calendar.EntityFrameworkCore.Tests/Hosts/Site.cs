using System.Collections.Concurrent;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.Tests;

/// <summary>
/// A database and the application instances on it. They share nothing else but the keys of their
/// tokens. Each serves its calendar at "/calendar".
/// </summary>
public sealed class Site<TContext>(Engine engine) : IAsyncDisposable
    where TContext : DbContext
{
    private readonly TestDatabase database = new(engine);
    private readonly EphemeralDataProtectionProvider keys = new();
    private readonly List<WebApplication> instances = [];
    private readonly Visitor visitor = new();

    /// <summary>Further options of the instances' contexts.</summary>
    public Action<DbContextOptionsBuilder> Options { get; init; } = _ => { };

    /// <summary>The SQL that the instances have run.</summary>
    public ConcurrentQueue<string> Commands { get; } = [];

    public async Task Seed(params object[] rows)
    {
        await using var db = Open();
        await db.Database.EnsureCreatedAsync();
        db.AddRange(rows);
        await db.SaveChangesAsync();
    }

    public TContext Open()
    {
        var options = new DbContextOptionsBuilder<TContext>();
        database.Configure(options);
        return (TContext)Activator.CreateInstance(typeof(TContext), options.Options);
    }

    /// <summary>Every row of a table, whatever the query filters.</summary>
    public List<T> Stored<T>()
        where T : class
    {
        using var db = Open();
        return [.. db.Set<T>().IgnoreQueryFilters()];
    }

    public async Task<Desk> Start<T>(DbCalendarSetup<TContext, T> setup)
        where T : class
    {
        var builder = LocalHost.CreateBuilder();
        builder.Services.AddSingleton<IDataProtectionProvider>(keys);
        builder.Services.AddAntiforgery();
        builder.Services.AddDbContext<TContext>(options =>
        {
            database.Configure(options);
            options.LogTo(Commands.Enqueue, [RelationalEventId.CommandExecuted]);
            Options(options);
        });

        var app = builder.Build();
        instances.Add(app);

        // A failure's cause then shows in the reply that a test prints.
        app.UseDeveloperExceptionPage();
        app.MapCalendar("/calendar", setup);
        if (setup.Editable)
            app.MapBooking("/book", setup, new() { Minutes = 60 });
        await app.StartAsync();
        return new Desk(visitor, app.Urls.Single());
    }

    public async ValueTask DisposeAsync()
    {
        visitor.Dispose();
        foreach (var instance in instances)
            await instance.DisposeAsync();

        await using var db = Open();
        await db.Database.EnsureDeletedAsync();
    }
}
