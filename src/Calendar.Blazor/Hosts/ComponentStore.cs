using Calendaring.Blazor.Pages;
using Calendaring.Bridges.Hosting;
using Calendaring.Hosting.Hosts;

namespace Calendaring.Blazor.Hosts;

/// <summary>Hands changes to a component's callbacks.</summary>
internal sealed class ComponentStore<T>(
    InteractiveCalendar<T> component,
    SentPages<T> pages,
    CancellationToken disposed
) : ICalendarStore<T>
{
    /// <summary>For all the components of this record that refuse conflicts.</summary>
    private static readonly Turns SharedTurns = new();

    /// <summary>Any other handler may wait for its person, and must hold up nobody else.</summary>
    private readonly Turns ownTurns = new();

    /// <summary>Only the last edit can be undone, and its ticket never leaves .NET.</summary>
    private (string Key, UndoTicket Ticket)? undoable;

    public bool? TakesUtc => null;

    public async Task<TReply> AtomicallyAsync<TReply>(string? id, Func<Task<TReply>> change)
    {
        var turns = component.RefuseConflicts ? SharedTurns : ownTurns;
        var reply = await turns.TakeAsync(
            id,
            () => Transactions.RunAsync(component.Transaction, change),
            disposed
        );

        pages.Forget();
        component.Render();
        _ = component.Services.AnnounceCalendarChangeAsync<T>(component.LiveChannel);
        return reply;
    }

    public object? NewRecord() => component.New is null ? null : component.New();

    public T Prepare(T item) => component.Prepare is null ? item : component.Prepare(item);

    public Task<EditResult> MoveAsync(HostedEdit<T> edit)
    {
        var isResize = EditBridge.IsResize(component.Calendar([]).Records, edit);
        var callback = isResize ? component.OnResize : component.OnMove;
        return RaiseAsync(callback, new CalendarEditEventArgs<T>(edit.Original, edit.Records));
    }

    public Task<EditResult> UpdateAsync(T original, SeriesEdit<T> edit)
    {
        var callback = component.OnUpdate.HasDelegate ? component.OnUpdate : component.OnMove;
        return RaiseAsync(callback, new CalendarEditEventArgs<T>(original, edit));
    }

    public Task<EditResult> CreateAsync(T item) =>
        RaiseAsync(component.OnCreate, new CalendarItemEventArgs<T>(item));

    public Task<EditResult> DeleteAsync(T item) =>
        RaiseAsync(component.OnDelete, new CalendarItemEventArgs<T>(item));

    public string Seal(UndoTicket ticket)
    {
        var key = Guid.NewGuid().ToString("N");
        undoable = (key, ticket);
        return key;
    }

    public UndoTicket? Unseal(string ticket) =>
        undoable?.Key == ticket ? undoable.Value.Ticket : null;

    private static async Task<EditResult> RaiseAsync<TArgs>(
        EventCallback<TArgs> callback,
        TArgs args
    )
        where TArgs : CalendarChangeEventArgs
    {
        if (!callback.HasDelegate)
            return EditResult.Forbidden;

        await callback.InvokeAsync(args);
        return args.Result;
    }
}
