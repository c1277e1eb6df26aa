using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Calendaring.Tests;

/// <summary>
/// A <see cref="TimestampDb"/> on the server in CALENDAR_POSTGRES, where each table has a row in
/// May, June and July 2026. Without a server, it can still translate queries.
/// </summary>
public sealed class TimestampServer : IDisposable
{
    private static readonly string Setting = Environment.GetEnvironmentVariable(
        "CALENDAR_POSTGRES"
    );

    public TimestampServer()
    {
        var connection = new NpgsqlConnectionStringBuilder(
            IsRunning ? Setting : "Host=/never-opened"
        )
        {
            Database = $"timestamps_{Guid.NewGuid():N}",
        };
        Db = new TimestampDb(new DbContextOptionsBuilder().UseNpgsql($"{connection}").Options);
        if (!IsRunning)
            return;

        Db.Database.EnsureCreated();
        for (var month = 5; month <= 7; month++)
            AddRows(new DateTime(2026, month, 9, 8, 0, 0));
        Db.SaveChanges();
    }

    public static bool IsRunning => !string.IsNullOrEmpty(Setting);

    public TimestampDb Db { get; }

    public void Dispose()
    {
        if (IsRunning)
            Db.Database.EnsureDeleted();
        Db.Dispose();
    }

    private void AddRows(DateTime wall)
    {
        var utc = DateTime.SpecifyKind(wall, DateTimeKind.Utc);
        Db.Add(new Guest { Stays = [new Stay { Start = utc, End = wall.AddHours(1) }] });
        Db.Add(new UtcStay(Id: 0, wall, utc.AddHours(1)));
        Db.Add(new Lesson(Id: 0, utc.Date, TimeOnly.FromDateTime(wall)));
        Db.Add(new Chat(Id: 0, wall, utc.AddHours(1)));
    }
}
