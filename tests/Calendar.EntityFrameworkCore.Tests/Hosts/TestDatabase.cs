using Microsoft.Data.Sqlite;
using Npgsql;

namespace Calendaring.Tests;

public enum Engine
{
    Sqlite,
    Postgres,
}

/// <summary>A new database: a SQLite file, or one on the server in CALENDAR_POSTGRES.</summary>
public sealed class TestDatabase(Engine engine)
{
    private static readonly string Server = PostgresFactAttribute.Server;

    private readonly string name = $"calendar_{Guid.NewGuid():N}";

    public static bool HasPostgres => !string.IsNullOrEmpty(Server);

    public void Configure(DbContextOptionsBuilder options)
    {
        if (engine == Engine.Postgres)
        {
            options.UseNpgsql($"{new NpgsqlConnectionStringBuilder(Server) { Database = name }}");
            return;
        }

        // Deleting a file clears every pool, which would disturb other tests.
        var file = Path.Combine(Path.GetTempPath(), $"{name}.db");
        options.UseSqlite(
            $"{new SqliteConnectionStringBuilder { DataSource = file, Pooling = false }}"
        );
    }
}
