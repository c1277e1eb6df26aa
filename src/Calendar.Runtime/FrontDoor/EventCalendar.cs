using System.Runtime.CompilerServices;
using Calendaring.Events;
using Calendaring.Settings;
using Calendaring.Time;
using NodaTime.Extensions;

namespace Calendaring;

/// <summary>
/// Records and the settings to show them with. It is immutable and safe to share between threads.
/// The first view reads and indexes the records; later ones cost only what they show.
/// </summary>
/// <typeparam name="T">The record.</typeparam>
public sealed partial class EventCalendar<T>
{
    /// <summary>
    /// Makes a calendar with a hand-written accessor. Annotated records have <c>ToCalendar()</c>
    /// instead.
    /// </summary>
    /// <param name="items">The records, in any order. The sequence is read once, now.</param>
    /// <param name="accessor">How to read them.</param>
    public EventCalendar(IEnumerable<T> items, EventAccessor<T> accessor)
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(accessor);
        Records = new RecordSet<T>([.. items], accessor);
    }

    internal EventCalendar(RecordSet<T> records) => Records = records;

    /// <summary>The zone that days and times are shown in.</summary>
    public DateTimeZone Zone => Settings.Zone;

    /// <summary>The date now, by the calendar's clock and zone.</summary>
    public LocalDate Today => Settings.Now.Date;

    /// <summary>The records whose start is null, in input order.</summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public IReadOnlyList<T> Unscheduled => Records.Unscheduled;

    internal RecordSet<T> Records { get; }

    internal CalendarSettings Settings => Records.Settings;

    /// <summary>
    /// The occurrences that touch these days, both included: by start, then longer first, then in
    /// input order.
    /// </summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    [OverloadResolutionPriority(1)]
    public IReadOnlyList<Occurrence<T>> Between(LocalDate first, LocalDate last) =>
        Records.Touching(DayRange.Of(first, last));

    /// <inheritdoc cref="Between(LocalDate, LocalDate)"/>
    public IReadOnlyList<Occurrence<T>> Between(DateOnly first, DateOnly last) =>
        Between(first.ToLocalDate(), last.ToLocalDate());

    private EventCalendar<T> With(CalendarSettings settings) => new(Records.With(settings));
}
