using System.Runtime.CompilerServices;
using NodaTime.Extensions;

namespace Calendaring;

/// <summary>
/// Records and the settings to show them with. It is immutable and safe to share between threads.
/// The first view reads and indexes the records; later ones cost only what they show.
/// </summary>
/// <typeparam name="T">The record.</typeparam>
public sealed partial class EventCalendar<T>
{
    private readonly T[] items;
    private readonly Action<T, CalendarDataException>? onBadRecord;
    private readonly Lazy<Schedule<T>> schedule;

    /// <summary>
    /// Makes a calendar with a hand-written accessor. Annotated records have <c>ToCalendar()</c>
    /// instead.
    /// </summary>
    /// <param name="items">The records, in any order. The sequence is read once, now.</param>
    /// <param name="accessor">How to read them.</param>
    public EventCalendar(IEnumerable<T> items, EventAccessor<T> accessor)
        : this(
            [.. items ?? throw new ArgumentNullException(nameof(items))],
            accessor,
            CalendarSettings.For(accessor),
            null,
            null
        ) { }

    private EventCalendar(
        T[] items,
        EventAccessor<T> accessor,
        CalendarSettings settings,
        Action<T, CalendarDataException>? onBadRecord,
        Lazy<Schedule<T>>? schedule
    )
    {
        (this.items, Accessor, Settings, this.onBadRecord) = (
            items,
            accessor,
            settings,
            onBadRecord
        );
        this.schedule = schedule ?? new(() => new(items, accessor, settings.Zone, onBadRecord));
    }

    /// <summary>The zone that days and times are shown in.</summary>
    public DateTimeZone Zone => Settings.Zone;

    /// <summary>The date now, by the calendar's clock and zone.</summary>
    public LocalDate Today => Settings.Now.Date;

    /// <summary>The records whose start is null, in input order.</summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public IReadOnlyList<T> Unscheduled => Schedule.Unscheduled;

    internal EventAccessor<T> Accessor { get; }

    internal ReadOnlySpan<T> Records => items;

    internal CalendarSettings Settings { get; }

    internal Schedule<T> Schedule => schedule.Value;

    /// <summary>
    /// The occurrences that touch these days, both included: by start, then longer first, then in
    /// input order.
    /// </summary>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    [OverloadResolutionPriority(1)]
    public IReadOnlyList<Occurrence<T>> Between(LocalDate first, LocalDate last) =>
        Touching(DayRange.Of(first, last));

    /// <inheritdoc cref="Between(LocalDate, LocalDate)"/>
    public IReadOnlyList<Occurrence<T>> Between(DateOnly first, DateOnly last) =>
        Between(first.ToLocalDate(), last.ToLocalDate());

    internal Occurrence<T>[] Touching(DayRange days) => Schedule.Window(days, this).ToArray();

    /// <summary>For a view that lists an event on each day that it touches.</summary>
    internal Window<T> TouchingByDay(DayRange days)
    {
        var events = Schedule.Window(days, this);
        var (further, limit) = (0L, 5L * Settings.OccurrenceLimit);
        for (var place = 0; place < events.Count; place++)
            further += events.EntryAt(place).Days.Intersect(days).Count - 1;
        return further <= limit
            ? events
            : throw new CalendarLimitException(
                FormattableString.Invariant(
                    $"Events go on into more than {limit:N0} further days in this view. Show fewer days, or raise the limit with WithOccurrenceLimit."
                )
            );
    }

    private EventCalendar<T> With(CalendarSettings settings) =>
        new(items, Accessor, settings, onBadRecord, settings.Zone == Zone ? schedule : null);
}
