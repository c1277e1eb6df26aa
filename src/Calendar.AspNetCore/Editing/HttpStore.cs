using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Live;

namespace Calendaring.AspNetCore.Editing;

/// <summary>Hands one request's changes to a setup's handlers.</summary>
internal sealed class HttpStore<T>(string name, CalendarSetup<T> setup, HttpContext http)
    : ICalendarStore<T>
{
    private readonly UndoTickets tickets = new(name);

    public bool? TakesUtc => setup.TakesUtc?.Invoke(http);

    public Task<TReply> AtomicallyAsync<TReply>(string? id, Func<Task<TReply>> change) =>
        setup.Turns.TakeAsync(id, () => StoreAndAnnounceAsync(change), http.RequestAborted);

    public object? NewRecord() => setup.New is null ? null : setup.New(http);

    public T Prepare(T item) => setup.Prepare is null ? item : setup.Prepare(item, http);

    public Task<EditResult> MoveAsync(HostedEdit<T> edit) =>
        setup.Save!(new CalendarEdit<T>(http, edit.Original, edit.Records));

    /// <summary>
    /// With no form to save, this is a series that lost dates, which Save can store.
    /// </summary>
    public Task<EditResult> UpdateAsync(T original, SeriesEdit<T> edit) =>
        (setup.Update ?? setup.Save)!(new CalendarEdit<T>(http, original, edit));

    public Task<EditResult> CreateAsync(T item) => setup.Create!(new CalendarRecord<T>(http, item));

    public Task<EditResult> DeleteAsync(T item) => setup.Delete!(new CalendarRecord<T>(http, item));

    public string Seal(UndoTicket ticket) => tickets.Seal(http, ticket);

    public UndoTicket? Unseal(string ticket) => tickets.Open(http, ticket);

    /// <summary>
    /// A setup that is not live announces too, since another may show the same records. The reply
    /// does not wait for a backplane.
    /// </summary>
    private async Task<TReply> StoreAndAnnounceAsync<TReply>(Func<Task<TReply>> change)
    {
        var hub = LiveHub.Of(http.RequestServices);
        var subject = setup.SubjectOf(http);
        try
        {
            var reply = await InTransactionAsync(change);
            _ = hub.AnnounceAsync(subject);
            return reply;
        }
        catch (OperationCanceledException)
        {
            // The browser may have gone away just after the commit.
            _ = hub.AnnounceAsync(subject);
            throw;
        }
    }

    private Task<TReply> InTransactionAsync<TReply>(Func<Task<TReply>> change) =>
        Transactions.RunAsync(
            setup.Transaction is { } around ? run => around(http, run) : null,
            change
        );
}
