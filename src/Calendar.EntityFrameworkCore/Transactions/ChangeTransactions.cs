using System.Buffers.Binary;
using System.Data;
using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;

namespace Calendaring.EntityFrameworkCore.Transactions;

/// <summary>Runs the changes of one table one after another, across all instances.</summary>
/// <param name="recordType">The entity type.</param>
[SuppressMessage("Design", "CA1001", Justification = "The semaphore never makes a wait handle.")]
internal sealed class ChangeTransactions(Type recordType)
{
    private const int MaxAttempts = 8;
    private const int FirstPauseMilliseconds = 10;

    /// <summary>Waiting here holds no connection, and no thread as a busy SQLite does.</summary>
    private readonly SemaphoreSlim turn = new(1);

    /// <summary>Commits what the change stored, unless it throws. It may be run again.</summary>
    public async Task RunAsync(DbContext db, Func<Task> change, CancellationToken aborted)
    {
        if (db.ChangeTracker.HasChanges() || db.Database.CurrentTransaction is not null)
        {
            throw new InvalidOperationException(
                $"The request's {db.GetType().Name} has unsaved changes or an open transaction. "
                    + "A calendar's change needs its own: do such work in BeforeSave."
            );
        }

        await turn.WaitAsync(aborted);
        try
        {
            await RetryAsync(db, change, aborted);
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task RetryAsync(DbContext db, Func<Task> change, CancellationToken aborted)
    {
        var strategy = db.Database.CreateExecutionStrategy();
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                await strategy.ExecuteAsync(token => AttemptAsync(db, change, token), aborted);
                return;
            }
            catch (Exception failure) when (attempt < MaxAttempts && DbErrors.IsLostRace(failure))
            {
                await Task.Delay(Random.Shared.Next(FirstPauseMilliseconds << attempt), aborted);
            }
        }
    }

    private async Task AttemptAsync(DbContext db, Func<Task> change, CancellationToken aborted)
    {
        // On SQLite, serializable means BEGIN IMMEDIATE. On PostgreSQL, it would read the rows as
        // they were before the wait for the lock.
        var isPostgres = db.IsPostgres();
        var isolation = isPostgres ? IsolationLevel.ReadCommitted : IsolationLevel.Serializable;
        await using var transaction = await db.Database.BeginTransactionAsync(isolation, aborted);
        if (isPostgres)
            await Postgres.LockAsync(db, LockKey(db), aborted);

        // Rows that were read before the lock may be stale, and a refused change must leave nothing.
        db.ChangeTracker.Clear();
        try
        {
            await change();
            await transaction.CommitAsync(CancellationToken.None);
        }
        finally
        {
            db.ChangeTracker.Clear();
        }
    }

    /// <summary>The same in every process, and for every type of a hierarchy.</summary>
    private long LockKey(DbContext db)
    {
        var root = db.Model.FindEntityType(recordType)?.GetRootType();
        var table = root?.GetSchemaQualifiedTableName() ?? root?.Name;
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"Calendaring {table}"));
        return BinaryPrimitives.ReadInt64BigEndian(hash);
    }
}
