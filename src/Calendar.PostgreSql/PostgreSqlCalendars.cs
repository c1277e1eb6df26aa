using Calendaring.PostgreSql;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Calendaring;

/// <summary>Joins the live calendars of several instances through PostgreSQL.</summary>
public static class PostgreSqlCalendars
{
    /// <summary>
    /// Shares announcements with every instance that names the same database. An instance keeps one
    /// connection open from its first live page on, which must not be pooled by transaction.
    /// </summary>
    /// <exception cref="ArgumentException">The connection string is empty or malformed.</exception>
    public static IServiceCollection AddCalendarPostgreSqlBackplane(
        this IServiceCollection services,
        string connectionString
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(connectionString);
        var builder = new NpgsqlDataSourceBuilder(connectionString);
        ArgumentException.ThrowIfNullOrWhiteSpace(
            builder.ConnectionStringBuilder.Host,
            $"{nameof(connectionString)}.Host"
        );
        return services.AddCalendarBackplane(_ => new NotifyBackplane(
            builder.Build(),
            ownsSource: true
        ));
    }

    /// <summary>The same, through a data source of your own, which stays yours to dispose of.</summary>
    public static IServiceCollection AddCalendarPostgreSqlBackplane(
        this IServiceCollection services,
        Func<IServiceProvider, NpgsqlDataSource> dataSource
    )
    {
        ArgumentNullException.ThrowIfNull(dataSource);
        return services.AddCalendarBackplane(provider => new NotifyBackplane(
            dataSource(provider),
            ownsSource: false
        ));
    }
}
