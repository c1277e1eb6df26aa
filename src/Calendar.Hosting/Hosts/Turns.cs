namespace Calendaring.Hosting.Hosts;

/// <summary>Has the changes of one calendar take turns within a process.</summary>
internal sealed class Turns
{
    private const int LockCount = 64;

    private readonly SemaphoreSlim[] locks =
    [
        .. Enumerable.Range(0, LockCount).Select(_ => new SemaphoreSlim(1)),
    ];

    /// <param name="id">Changes with the same id, or with none, wait for each other.</param>
    /// <param name="change">The change.</param>
    /// <param name="aborted">Ends the wait.</param>
    public async Task<TReply> TakeAsync<TReply>(
        string? id,
        Func<Task<TReply>> change,
        CancellationToken aborted
    )
    {
        var turn = locks[(uint)(id ?? "").GetHashCode(StringComparison.Ordinal) % LockCount];
        await turn.WaitAsync(aborted);
        try
        {
            return await change();
        }
        finally
        {
            turn.Release();
        }
    }
}
