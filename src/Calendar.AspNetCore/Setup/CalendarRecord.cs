namespace Calendaring;

/// <summary>A record to create or to delete.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarRecord<T> : CalendarContext
{
    internal CalendarRecord(HttpContext http, T item)
        : base(http) => Item = item;

    /// <summary>
    /// A new record, which needs an id; or one to delete, as the source gave it in this request.
    /// </summary>
    public T Item { get; }
}
