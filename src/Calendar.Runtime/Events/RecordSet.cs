using Calendaring.Events.Index;
using Calendaring.Settings;
using Calendaring.Settings.Categories;
using Calendaring.Time;

namespace Calendaring.Events;

/// <summary>
/// A calendar's records, with the accessor that reads them and the settings to show them with.
/// Views and edits work on this. It is immutable and safe to share between threads.
/// </summary>
internal sealed class RecordSet<T>
{
    /// <summary>How many further days events may go on into, for each occurrence allowed.</summary>
    private const long FurtherDaysPerOccurrence = 5;

    private readonly T[] items;
    private readonly Action<T, CalendarDataException>? onBadRecord;
    private readonly Lazy<Schedule<T>> schedule;

    /// <summary>Keeps the array, and reads no record until a view needs it.</summary>
    public RecordSet(T[] items, EventAccessor<T> accessor)
        : this(items, accessor, DefaultSettings(accessor)) { }

    private RecordSet(
        T[] items,
        EventAccessor<T> accessor,
        CalendarSettings settings,
        Action<T, CalendarDataException>? onBadRecord = null,
        Lazy<Schedule<T>>? sharedSchedule = null
    )
    {
        this.items = items;
        this.onBadRecord = onBadRecord;
        Accessor = accessor;
        Settings = settings;
        schedule = sharedSchedule ?? new Lazy<Schedule<T>>(ReadRecords);
    }

    /// <summary>The records in input order. An entry's position is an index into them.</summary>
    public ReadOnlySpan<T> Items => items;

    public EventAccessor<T> Accessor { get; }

    public CalendarSettings Settings { get; }

    public DateTimeZone Zone => Settings.Zone;

    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public Schedule<T> Schedule => schedule.Value;

    public IReadOnlyList<T> Unscheduled => Schedule.Unscheduled;

    /// <summary>Other settings. The records are read again only if the zone changes.</summary>
    public RecordSet<T> With(CalendarSettings settings)
    {
        var sharedSchedule = settings.Zone == Zone ? schedule : null;
        return new RecordSet<T>(items, Accessor, settings, onBadRecord, sharedSchedule);
    }

    /// <summary>Other records with the same settings. A bad one among them throws.</summary>
    public RecordSet<T> WithItems(T[] others) => new(others, Accessor, Settings);

    public RecordSet<T> SkippingBadRecords(Action<T, CalendarDataException> report) =>
        new(items, Accessor, Settings, report);

    /// <summary>The occurrences that touch the days, in display order.</summary>
    public Occurrence<T>[] Touching(DayRange days) => Schedule.Window(days, this).ToArray();

    /// <summary>For a view that lists an event on each day that it touches.</summary>
    /// <exception cref="CalendarLimitException">That would make too many lines.</exception>
    public Window<T> TouchingByDay(DayRange days)
    {
        var events = Schedule.Window(days, this);
        var furtherDays = 0L;
        for (var place = 0; place < events.Count; place++)
            furtherDays += events.EntryAt(place).Days.Intersect(days).Count - 1;

        var limit = FurtherDaysPerOccurrence * Settings.OccurrenceLimit;
        if (furtherDays > limit)
            throw TooManyDays(limit);
        return events;
    }

    public Occurrence<T>[] StartingOn(int day)
    {
        var touching = Touching(new DayRange(day, day));
        return Array.FindAll(touching, occurrence => occurrence.Entry.Days.First == day);
    }

    /// <summary>For each of the days, the totals of the events that start on it.</summary>
    public Totals[] TotalsByDay(DayRange days)
    {
        var totals = days.Days.Select(_ => new Totals()).ToArray();
        Schedule.VisitInAnyOrder(days, Settings.OccurrenceLimit, AddToFirstDay);
        return totals;

        void AddToFirstDay(in Entry entry)
        {
            var index = entry.Days.First - days.First;
            if (index >= 0)
                totals[index].Add(Accessor.GetQuantity(items[entry.Position]));
        }
    }

    private static CalendarSettings DefaultSettings(EventAccessor<T> accessor) =>
        new(
            Statuses: new CategorySet(
                Palette.Statuses,
                accessor.Statuses,
                accessor.GetEnumType(EventRole.Status)
            ),
            Types: new CategorySet(
                Palette.Types,
                accessor.Types,
                accessor.GetEnumType(EventRole.Type)
            ),
            Slots: new CategorySet(
                Palette.Types,
                accessor.Slots,
                accessor.GetEnumType(EventRole.Slot)
            ),
            accessor.Unit
        );

    private static CalendarLimitException TooManyDays(long limit) =>
        new(
            FormattableString.Invariant(
                $"Events go on into more than {limit:N0} further days in this view. "
            ) + "Show fewer days, or raise the limit with WithOccurrenceLimit."
        );

    private Schedule<T> ReadRecords() => new(items, Accessor, Zone, onBadRecord);
}
