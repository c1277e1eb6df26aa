namespace Calendaring;

/// <summary>A click on an event.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarClickEventArgs<T> : CalendarGestureEventArgs
{
    internal CalendarClickEventArgs(Occurrence<T> occurrence) => Occurrence = occurrence;

    /// <summary>The record that was drawn.</summary>
    public T Item => Occurrence.Item;

    /// <summary>The event, which for a series says which one it was.</summary>
    public Occurrence<T> Occurrence { get; }
}
