namespace Calendaring.EntityFrameworkCore.Transactions;

/// <summary>What PostgreSQL needs besides a transaction. This package does not reference it.</summary>
internal static class Postgres
{
    public static bool IsPostgres(this DbContext db) =>
        db.Database.ProviderName == "Npgsql.EntityFrameworkCore.PostgreSQL";

    /// <summary>Waits for a lock, which the transaction then holds until it ends.</summary>
    public static Task LockAsync(DbContext db, long key, CancellationToken aborted) =>
        db.Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock({key})", aborted);

    /// <summary>Throws now what would be thrown at the commit, when it is too late to refuse.</summary>
    public static Task CheckDeferredConstraintsAsync(DbContext db, CancellationToken aborted) =>
        db.Database.ExecuteSqlAsync($"SET CONSTRAINTS ALL IMMEDIATE", aborted);
}
