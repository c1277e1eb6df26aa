using System.Data;
using System.Data.Common;
using System.Linq.Expressions;

namespace Calendaring.Events.Access;

/// <summary>
/// Finds out whether a column refuses a kind of <see cref="DateTime"/>. Npgsql takes only UTC for
/// <c>timestamptz</c> and never for <c>timestamp</c>, and converting the column instead would keep
/// its index from being used.
/// </summary>
/// <remarks>
/// EF Core is asked for the command of a comparison, which is never run. So it is EF Core that
/// follows a member through projections and value converters to its column.
/// </remarks>
internal static class TimestampProbe
{
    // Each is null in an app that lacks the package. Trimming can follow constant names.
    private static readonly Type? NpgsqlParameter = Type.GetType("Npgsql.NpgsqlParameter, Npgsql");

    private static readonly Type? EfCoreProvider = Type.GetType(
        "Microsoft.EntityFrameworkCore.Query.IAsyncQueryProvider, Microsoft.EntityFrameworkCore"
    );

    private static readonly Func<IQueryable, DbCommand>? CreateDbCommand = FindCreateDbCommand();

    /// <summary>False for any query but one of EF Core on PostgreSQL.</summary>
    public static bool Refuses<TRecord>(
        IQueryable<TRecord> items,
        Expression<Func<TRecord, DateTime?>> member,
        DateTimeKind kind
    )
    {
        if (EfCoreProvider?.IsInstanceOfType(items.Provider) != true || NpgsqlParameter is null)
            return false;

        // EF Core names a parameter after its variable, which tells it from the query's own.
        var calendarProbe = DateTime.SpecifyKind(DateTime.UnixEpoch, kind);
        using var command = CommandOf(items.Select(member).Where(time => time < calendarProbe));
        var parameter = command is null ? null : Find(command, nameof(calendarProbe));
        return NpgsqlParameter.IsInstanceOfType(parameter) && IsMismatched(parameter);
    }

    private static Func<IQueryable, DbCommand>? FindCreateDbCommand()
    {
        var extensions = Type.GetType(
            "Microsoft.EntityFrameworkCore.RelationalQueryableExtensions, "
                + "Microsoft.EntityFrameworkCore.Relational"
        );
        var method = extensions?.GetMethod("CreateDbCommand", [typeof(IQueryable)]);
        return method?.CreateDelegate<Func<IQueryable, DbCommand>>();
    }

    /// <summary>Null if the query does not become SQL.</summary>
    private static DbCommand? CommandOf(IQueryable query)
    {
        try
        {
            return CreateDbCommand?.Invoke(query);
        }
        catch (NotSupportedException)
        {
            // The provider is not a relational one.
            return null;
        }
        catch (InvalidOperationException)
        {
            // The user's own query fails likewise when it runs, with a message about itself.
            return null;
        }
    }

    private static DbParameter? Find(DbCommand command, string name) =>
        command
            .Parameters.Cast<DbParameter>()
            .FirstOrDefault(found => found.ParameterName.Contains(name, StringComparison.Ordinal));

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
