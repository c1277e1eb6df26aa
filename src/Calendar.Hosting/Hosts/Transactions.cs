namespace Calendaring.Hosting.Hosts;

/// <summary>Runs a change inside an application's transaction.</summary>
internal static class Transactions
{
    /// <param name="transaction">It may run the change more than once; null for none.</param>
    /// <param name="change">The change.</param>
    public static async Task<TReply> RunAsync<TReply>(
        Func<Func<Task>, Task>? transaction,
        Func<Task<TReply>> change
    )
    {
        if (transaction is null)
            return await change();

        Task<TReply>? lastRun = null;
        await transaction(() => lastRun = change());
        return await (
            lastRun ?? throw new InvalidOperationException("Transaction must run what it is given.")
        );
    }
}
