using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Calendaring.Tests;

/// <summary>
/// Touching on PostgreSQL's two timestamp types. The parameters are checked without a server. With
/// one in CALENDAR_POSTGRES, as in CI, the queries are run too, in a database of their own.
/// </summary>
public sealed class TimestampTests(TimestampServer server) : IClassFixture<TimestampServer>
{
    private static readonly LocalDate First = new(2026, 6, 8);
    private static readonly LocalDate Last = new(2026, 6, 14);

    private readonly TimestampDb db = server.Db;

    [Fact]
    public void The_start_and_the_end_each_get_their_columns_kind()
    {
        AssertFindsJune(db.Stays.Touching(First, Last));
        AssertFindsJune(db.UtcStays.Touching(First, Last));
    }

    [Fact]
    public void A_date_member_gets_its_columns_kind() =>
        AssertFindsJune(db.Lessons.Touching(First, Last));

    [Fact]
    public void Other_operators_may_come_first()
    {
        var booked = new DateTime(2020, 1, 1);
        var stays = db.Stays.Include(stay => stay.Guest).AsNoTracking();
        AssertFindsJune(stays.Where(stay => stay.End > booked).Touching(First, Last));
        AssertFindsJune(db.Guests.SelectMany(guest => guest.Stays).Touching(First, Last));
        AssertFindsJune(db.Stays.Touching(First, Last).Touching(First, Last, longestDays: 7));
    }

    [Fact]
    public void A_projection_is_followed_to_its_columns()
    {
        var projected = db.UtcStays.Select(stay => new Stay { Start = stay.Start, End = stay.End });
        AssertFindsJune(projected.Touching(First, Last));
    }

    [Fact]
    public void A_value_converter_has_its_say() => AssertFindsJune(db.Chats.Touching(First, Last));

    [Fact]
    public void A_query_that_cannot_be_translated_fails_only_when_it_runs()
    {
        var query = db.Stays.Where(stay => stay.GetHashCode() > 0).Touching(First, Last);
        Assert.Throws<InvalidOperationException>(query.ToQueryString);
    }

    [Fact]
    public void The_index_on_the_start_does_the_work()
    {
        AssertUsesIndex(db.Stays.Touching(First, Last, longestDays: 7));
        AssertUsesIndex(db.UtcStays.Touching(First, Last, longestDays: 7));
    }

    [Fact]
    public void SQLite_gets_the_kind_that_the_record_declares()
    {
        var options = new DbContextOptionsBuilder().UseSqlite("Data Source=:memory:").Options;
        using var sqlite = new TimestampDb(options);
        using var plain = sqlite.Stays.Touching(First, Last).CreateDbCommand();
        using var utc = sqlite.UtcStays.Touching(First, Last).CreateDbCommand();

        Assert.Equal([DateTimeKind.Unspecified], KindsOf(plain).Distinct());
        Assert.Equal([DateTimeKind.Utc], KindsOf(utc).Distinct());
    }

    private static IEnumerable<DateTimeKind> KindsOf(DbCommand command) =>
        command.Parameters.Cast<DbParameter>().Select(bound => ((DateTime)bound.Value).Kind);

    private static void AssertFindsJune<T>(IQueryable<T> query)
    {
        using var command = query.CreateDbCommand();
        var expected = command
            .Parameters.Cast<NpgsqlParameter>()
            .Select(bound => bound.DataTypeName == "timestamp with time zone");
        Assert.Equal(expected, KindsOf(command).Select(kind => kind == DateTimeKind.Utc));

        if (TimestampServer.IsRunning)
            Assert.Single(query);
    }

    private void AssertUsesIndex<T>(IQueryable<T> query)
    {
        using var command = query.CreateDbCommand();
        Assert.Matches("\"Start\" >= @earliest AND .\\.\"Start\" < @before", command.CommandText);
        if (!TimestampServer.IsRunning)
            return;

        // The tables are too small for the planner to choose an index unless it must.
        db.Database.OpenConnection();
        db.Database.ExecuteSqlRaw("SET enable_seqscan = off; SET enable_bitmapscan = off");
        command.CommandText = $"EXPLAIN (FORMAT YAML) {command.CommandText}";
        Assert.Matches("Index Cond: .*Start.* >= .*Start.* < ", (string)command.ExecuteScalar());
    }
}
