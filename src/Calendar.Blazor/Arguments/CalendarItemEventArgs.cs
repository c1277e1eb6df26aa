namespace Calendaring;

/// <summary>A record to create or to delete.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarItemEventArgs<T> : CalendarChangeEventArgs
{
    internal CalendarItemEventArgs(T item) => Item = item;

    /// <summary>A new record, which needs an id; or one of yours, to delete.</summary>
    public T Item { get; }
}
