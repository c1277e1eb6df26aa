using System.Runtime.CompilerServices;
using Calendaring.Editing;
using Calendaring.Shared;
using NodaTime.Extensions;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// Sets the step that moves and resizes snap to. The default is 15; 1 keeps any whole minute.
    /// </summary>
    public EventCalendar<T> WithSnap(int minutes) =>
        With(Settings with { SnapMinutes = Bounds.Argument(minutes) });

    /// <summary>
    /// A copy of a record that starts at another time. It keeps its elapsed length, or its number
    /// of days if all-day. A series moves whole, with its rule and exceptions.
    /// </summary>
    /// <param name="item">
    /// The record. It need not be one of this calendar's, and is not changed.
    /// </param>
    /// <param name="start">
    /// A wall-clock time in the calendar's zone. It snaps to the step, unless it is whole steps
    /// from the old start.
    /// </param>
    /// <param name="slot">
    /// The name of the new slot; empty for none, and null to keep the old one.
    /// </param>
    /// <exception cref="CalendarEditException">
    /// It would leave <c>Within</c>, or a member cannot be set.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public T Move(T item, LocalDateTime start, string? slot = null) =>
        Edits.Copy(Records, item, Edits.Move<T>(start, slot));

    /// <inheritdoc cref="Move(T, LocalDateTime, string?)"/>
    public T Move(T item, DateTime start, string? slot = null) =>
        Move(item, WallClock(start), slot);

    /// <summary>A copy of a record that ends at another time.</summary>
    /// <param name="item">
    /// The record. It need not be one of this calendar's, and is not changed.
    /// </param>
    /// <param name="end">
    /// A wall-clock time in the calendar's zone, which snaps to the step. It is exclusive: an
    /// all-day event resized to midnight ends on the day before.
    /// </param>
    /// <exception cref="CalendarEditException">
    /// It would end before its start or leave <c>Within</c>, or a member cannot be set.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public T Resize(T item, LocalDateTime end) => Edits.Copy(Records, item, Edits.Resize<T>(end));

    /// <inheritdoc cref="Resize(T, LocalDateTime)"/>
    public T Resize(T item, DateTime end) => Resize(item, WallClock(end));

    /// <summary>
    /// Moves an instance of a class by calling its setters, as a tracked entity needs. Make a new
    /// calendar to show the change.
    /// </summary>
    /// <inheritdoc cref="Move(T, LocalDateTime, string?)"/>
    [OverloadResolutionPriority(1)]
    public void MoveInPlace(T item, LocalDateTime start, string? slot = null) =>
        Edits.InPlace(Records, item, editor => editor.Move(start, slot));

    /// <inheritdoc cref="MoveInPlace(T, LocalDateTime, string?)"/>
    public void MoveInPlace(T item, DateTime start, string? slot = null) =>
        MoveInPlace(item, WallClock(start), slot);

    /// <summary>
    /// Resizes an instance of a class by calling its setters, as a tracked entity needs. Make a new
    /// calendar to show the change.
    /// </summary>
    /// <inheritdoc cref="Resize(T, LocalDateTime)"/>
    [OverloadResolutionPriority(1)]
    public void ResizeInPlace(T item, LocalDateTime end) =>
        Edits.InPlace(Records, item, editor => editor.Resize(end));

    /// <inheritdoc cref="ResizeInPlace(T, LocalDateTime)"/>
    public void ResizeInPlace(T item, DateTime end) => ResizeInPlace(item, WallClock(end));

    /// <summary>A DateTime with a kind is an instant, here as in a record.</summary>
    private LocalDateTime WallClock(DateTime time) =>
        time.Kind == DateTimeKind.Unspecified
            ? time.ToLocalDateTime()
            : time.ToUniversalTime().ToInstant().InZone(Zone).LocalDateTime;
}
