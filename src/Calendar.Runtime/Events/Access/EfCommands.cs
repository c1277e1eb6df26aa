using System.Data.Common;

namespace Calendaring.Events.Access;

/// <summary>
/// Asks EF Core for the command of a query, which is never run. So it is EF Core that follows a
/// member through projections and value converters to its column.
/// </summary>
internal static class EfCommands
{
    // Each is null in an app that lacks the package. Trimming can follow constant names.
    private static readonly Type? Provider = Type.GetType(
        "Microsoft.EntityFrameworkCore.Query.IAsyncQueryProvider, Microsoft.EntityFrameworkCore"
    );

    private static readonly Func<IQueryable, DbCommand>? CreateDbCommand = FindCreateDbCommand();

    public static bool Serves(IQueryable query) =>
        Provider?.IsInstanceOfType(query.Provider) == true;

    /// <summary>Null if the query does not become SQL.</summary>
    public static DbCommand? For(IQueryable query)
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
            // A member has no column, or the user's own query will fail likewise when it runs.
            return null;
        }
        catch (OverflowException)
        {
            // A value converter has no room for the value that is asked about.
            return null;
        }
    }

    /// <summary>EF Core names a parameter after its variable.</summary>
    public static DbParameter? Parameter(this DbCommand command, string variable) =>
        command
            .Parameters.Cast<DbParameter>()
            .FirstOrDefault(found =>
                found.ParameterName.Contains(variable, StringComparison.Ordinal)
            );

    private static Func<IQueryable, DbCommand>? FindCreateDbCommand()
    {
        var extensions = Type.GetType(
            "Microsoft.EntityFrameworkCore.RelationalQueryableExtensions, "
                + "Microsoft.EntityFrameworkCore.Relational"
        );
        var method = extensions?.GetMethod("CreateDbCommand", [typeof(IQueryable)]);
        return method?.CreateDelegate<Func<IQueryable, DbCommand>>();
    }
}
