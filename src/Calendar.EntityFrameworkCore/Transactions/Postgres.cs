using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Calendaring.EntityFrameworkCore.Transactions;

/// <summary>What PostgreSQL needs besides a transaction. This package does not reference it.</summary>
internal static class Postgres
{
    public static bool IsPostgres(this DbContext db) =>
        db.Database.ProviderName == "Npgsql.EntityFrameworkCore.PostgreSQL";

    /// <summary>Waits for a lock, which the transaction then holds until it ends.</summary>
    public static Task LockAsync(DbContext db, long key, CancellationToken aborted) =>
        db.Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock({key})", aborted);

    public static async Task SaveAsync(DbContext db, CancellationToken aborted)
    {
        foreach (var property in db.ChangeTracker.Entries().SelectMany(PropertiesOf).ToList())
            MoveToUtc(property);
        await db.SaveChangesAsync(aborted);

        // At the commit, it would be too late to refuse.
        await db.Database.ExecuteSqlAsync($"SET CONSTRAINTS ALL IMMEDIATE", aborted);
    }

    private static IEnumerable<PropertyEntry> PropertiesOf(EntityEntry row) =>
        row.State is EntityState.Added or EntityState.Modified
            ? row.Properties.Concat(row.ComplexProperties.SelectMany(PropertiesOf))
            : [];

    private static IEnumerable<PropertyEntry> PropertiesOf(ComplexPropertyEntry part) =>
        part.CurrentValue is null
            ? []
            : part.Properties.Concat(part.ComplexProperties.SelectMany(PropertiesOf));

    /// <summary>A timestamptz keeps only the instant, and Npgsql refuses any offset but zero.</summary>
    private static void MoveToUtc(PropertyEntry property)
    {
        var column = property.Metadata;
        var isInstant = column.GetColumnType().StartsWith("timestamp", StringComparison.Ordinal);
        if (!isInstant || column.GetValueConverter() is not null)
            return;

        if (property.CurrentValue is DateTimeOffset time && HasOffset(time))
            property.CurrentValue = time.ToUniversalTime();
        else if (property.CurrentValue is IList<DateTimeOffset> times && times.Any(HasOffset))
            property.CurrentValue = InUtc(times);
    }

    private static bool HasOffset(DateTimeOffset time) => time.Offset != TimeSpan.Zero;

    private static IList<DateTimeOffset> InUtc(IList<DateTimeOffset> times)
    {
        var inUtc = times.Select(time => time.ToUniversalTime());
        return times is Array ? inUtc.ToArray() : inUtc.ToList();
    }
}
