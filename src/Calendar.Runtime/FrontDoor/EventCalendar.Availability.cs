using System.Runtime.CompilerServices;
using Calendaring.Availability;
using Calendaring.Events.Busy;
using Calendaring.Shared;
using Calendaring.Time;
using NodaTime.Extensions;

namespace Calendaring;

public sealed partial class EventCalendar<T>
{
    private AvailabilityRules Rules => Settings.Availability;

    /// <summary>
    /// Says when the calendar, or one slot, is open. With no hours it is always open.
    /// </summary>
    /// <param name="text">As for <see cref="OpeningHours.Parse"/>.</param>
    /// <param name="slot">
    /// A slot's name, whose hours replace the calendar's; null for the calendar.
    /// </param>
    /// <param name="zone">
    /// The id of the zone whose clocks they go by; null for the calendar's.
    /// </param>
    /// <exception cref="FormatException">The text cannot be read.</exception>
    /// <exception cref="ArgumentException">There is no such zone.</exception>
    public EventCalendar<T> WithHours(string text, string? slot = null, string? zone = null) =>
        WithHours(OpeningHours.Parse(text), slot, zone);

    /// <inheritdoc cref="WithHours(string, string?, string?)"/>
    /// <param name="hours">The hours.</param>
    /// <param name="slot">
    /// A slot's name, whose hours replace the calendar's; null for the calendar.
    /// </param>
    /// <param name="zone">
    /// The id of the zone whose clocks they go by; null for the calendar's.
    /// </param>
    public EventCalendar<T> WithHours(OpeningHours hours, string? slot = null, string? zone = null)
    {
        ArgumentNullException.ThrowIfNull(hours);
        var ownZone = zone is null ? null : Zones.Find(zone);
        if (zone is not null && ownZone is null)
            throw new ArgumentException(Zones.Unknown(zone), nameof(zone));

        var zoned = new ZonedHours(hours, ownZone);
        if (slot is null)
            return With(Rules with { Hours = zoned });
        return With(Rules with { HoursBySlot = Rules.HoursBySlot.SetItem(slot, zoned) });
    }

    /// <summary>
    /// Closes the times of another calendar's events, besides any closures given before. Their
    /// dates are read in this calendar's zone, and so are their wall-clock times unless the other
    /// has a zone.
    /// </summary>
    /// <param name="otherCalendar">Holidays or leave, say. Views show their titles.</param>
    /// <param name="bySlot">Whether each closes only its own slot.</param>
    public EventCalendar<T> WithClosures<TOther>(
        EventCalendar<TOther> otherCalendar,
        bool bySlot = false
    )
    {
        ArgumentNullException.ThrowIfNull(otherCalendar);
        var closures = new CalendarClosures<TOther>(otherCalendar.Records, bySlot);
        return With(Rules with { Closures = Rules.Closures.Add(closures) });
    }

    /// <summary>Says how many busy records fit in a slot at one moment. The default is 1.</summary>
    /// <param name="count">0 for none at all.</param>
    /// <param name="slot">A slot's name; null for each that has no capacity of its own.</param>
    public EventCalendar<T> WithCapacity(int count, string? slot = null)
    {
        Bounds.Argument(count);
        if (slot is null)
            return With(Rules with { Capacity = count });
        return With(Rules with { CapacityBySlot = Rules.CapacityBySlot.SetItem(slot, count) });
    }

    /// <summary>
    /// Has each busy record also take up so many minutes before and after itself, up to a week.
    /// Those need not be open.
    /// </summary>
    public EventCalendar<T> WithGap(int minutes) =>
        With(Rules with { GapMinutes = Bounds.Argument(minutes) });

    /// <summary>
    /// Each start on these days, both included, at which a record would fit: by start, then in the
    /// order of the slots. None is in the past, or outside <c>Within</c>.
    /// </summary>
    /// <param name="first">The first day.</param>
    /// <param name="last">The last day that it may start on. It may run past that.</param>
    /// <param name="minutes">The record's elapsed length, up to 366 days.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="CalendarLimitException">There are more than 2,000,000.</exception>
    [OverloadResolutionPriority(1)]
    public IReadOnlyList<FreeTime> FreeTimes(
        LocalDate first,
        LocalDate last,
        int minutes,
        FreeTimeOptions? options = null
    )
    {
        var days = DayRange.Of(first, last).AtMost(Bounds.MaxDays);
        return FinderOf(Bounds.Argument(minutes), options).Within(days);
    }

    /// <inheritdoc cref="FreeTimes(LocalDate, LocalDate, int, FreeTimeOptions?)"/>
    public IReadOnlyList<FreeTime> FreeTimes(
        DateOnly first,
        DateOnly last,
        int minutes,
        FreeTimeOptions? options = null
    ) => FreeTimes(first.ToLocalDate(), last.ToLocalDate(), minutes, options);

    /// <summary>The first free time from now; null if none starts soon enough.</summary>
    /// <param name="minutes">The record's elapsed length, up to 366 days.</param>
    /// <param name="withinDays">How many days to search, of which today is the first.</param>
    /// <param name="options">Null for the defaults.</param>
    public FreeTime? NextFreeTime(
        int minutes,
        int withinDays = 366,
        FreeTimeOptions? options = null
    )
    {
        var days = DayRange.From(Epoch.DayOf(Today), Bounds.Argument(withinDays));
        return FinderOf(Bounds.Argument(minutes), options).First(days);
    }

    /// <summary>
    /// The occurrences of a record that touch these days, both included, and do not fit. A record
    /// that is not busy has none.
    /// </summary>
    /// <param name="item">
    /// It need not be the calendar's own. A record with its id is ignored.
    /// </param>
    /// <param name="first">The first day.</param>
    /// <param name="last">The last day.</param>
    [OverloadResolutionPriority(1)]
    public IReadOnlyList<Conflict<T>> ConflictsOf(T item, LocalDate first, LocalDate last)
    {
        ArgumentNullException.ThrowIfNull(item);
        return ConflictFinder.Find(Records, item, DayRange.Of(first, last).AtMost(Bounds.MaxDays));
    }

    /// <inheritdoc cref="ConflictsOf(T, LocalDate, LocalDate)"/>
    public IReadOnlyList<Conflict<T>> ConflictsOf(T item, DateOnly first, DateOnly last) =>
        ConflictsOf(item, first.ToLocalDate(), last.ToLocalDate());

    private FreeTimeFinder<T> FinderOf(int minutes, FreeTimeOptions? options) =>
        new(Records, minutes, options ?? FreeTimeOptions.Defaults);

    private EventCalendar<T> With(AvailabilityRules rules) =>
        With(Settings with { Availability = rules });
}
