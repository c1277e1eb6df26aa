using Calendaring.Bridges.Hosting;

namespace Calendaring.Hosting.Hosts;

/// <summary>
/// The application's side of a change. <see cref="HostFeatures"/> says which it has.
/// </summary>
internal interface ICalendarStore<T>
{
    /// <summary>
    /// Whether a new record's DateTime must be in UTC; null if that is not known.
    /// </summary>
    bool? TakesUtc { get; }

    /// <summary>
    /// Runs the loading, checking and saving of one change as a single step. It may be run again.
    /// </summary>
    /// <param name="id">The record that it is about; null if it concerns any.</param>
    /// <param name="change">It throws if it is refused.</param>
    Task<TReply> AtomicallyAsync<TReply>(string? id, Func<Task<TReply>> change);

    /// <summary>A record from the application's factory; null if it has none.</summary>
    object? NewRecord();

    /// <summary>A new record with what its form does not set.</summary>
    T Prepare(T item);

    /// <summary>Stores a move or a resize.</summary>
    Task<EditResult> MoveAsync(HostedEdit<T> edit);

    /// <summary>Stores what a form changed, or what is left of a series.</summary>
    Task<EditResult> UpdateAsync(T original, SeriesEdit<T> edit);

    Task<EditResult> CreateAsync(T item);

    Task<EditResult> DeleteAsync(T item);

    /// <summary>Makes a ticket safe to give to a browser.</summary>
    string Seal(UndoTicket ticket);

    /// <summary>Null unless the text came from <see cref="Seal"/>.</summary>
    UndoTicket? Unseal(string ticket);
}
