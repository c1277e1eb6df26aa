using System.Data;
using System.Data.Common;
using System.Linq.Expressions;

namespace Calendaring.Events.Access;

/// <summary>
/// Finds out whether a column refuses a kind of <see cref="DateTime"/>. Npgsql takes only UTC for
/// <c>timestamptz</c> and never for <c>timestamp</c>, and converting the column instead would keep
/// its index from being used.
/// </summary>
internal static class TimestampProbe
{
    // It is null in an app that lacks the package. Trimming can follow constant names.
    private static readonly Type? NpgsqlParameter = Type.GetType("Npgsql.NpgsqlParameter, Npgsql");

    /// <summary>False for any query but one of EF Core on PostgreSQL.</summary>
    public static bool Refuses<TRecord>(
        IQueryable<TRecord> items,
        Expression<Func<TRecord, DateTime?>> member,
        DateTimeKind kind
    )
    {
        if (NpgsqlParameter is null || !EfCommands.Serves(items) || ComputedMembers.AreIn(member))
            return false;

        var calendarProbe = DateTime.SpecifyKind(DateTime.UnixEpoch, kind);
        using var command = EfCommands.For(
            items.Select(member).Where(time => time < calendarProbe)
        );
        var parameter = command?.Parameter(nameof(calendarProbe));
        return NpgsqlParameter.IsInstanceOfType(parameter) && IsMismatched(parameter);
    }

    /// <summary>
    /// The value has been through any converter, which may have changed its kind.
    /// </summary>
    private static bool IsMismatched(DbParameter parameter)
    {
        const DbType WithTimeZone = DbType.DateTime;
        const DbType WithoutTimeZone = DbType.DateTime2;

        if (parameter.Value is not DateTime value)
            return false;

        var refusing = value.Kind == DateTimeKind.Utc ? WithoutTimeZone : WithTimeZone;
        return parameter.DbType == refusing;
    }
}
