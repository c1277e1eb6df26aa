using Calendaring.Events.Busy;
using Calendaring.Events.Index;
using Calendaring.Events.Kinds;
using Calendaring.Settings;
using Calendaring.Settings.Categories;
using Calendaring.Time;

namespace Calendaring.Events;

/// <summary>
/// A calendar's records, with the accessors that read them and the settings to show them with.
/// Views and edits work on this. It is immutable and safe to share between threads.
/// </summary>
internal sealed class RecordSet<T>
{
    /// <summary>How many further days events may go on into, for each occurrence allowed.</summary>
    private const long FurtherDaysPerOccurrence = 5;

    private readonly T[] items;

    /// <summary>Null in a merged calendar. Every role of every event is read through it.</summary>
    private readonly EventAccessor<T>? onlyAccessor;
    private readonly Lazy<Schedule<T>> schedule;
    private readonly Lazy<Dictionary<string, string>> slotLabels;
    private CategorySet? labelledSlots;
    private CategoriesInUse? types;
    private CategoriesInUse? statuses;

    /// <summary>Keeps the array, and reads no record until a view needs it.</summary>
    public RecordSet(T[] items, EventAccessor<T> accessor)
        : this(items, OneKind(accessor, items.Length), DefaultSettings(accessor)) { }

    public RecordSet(
        T[] items,
        RecordKinds<T> kinds,
        CalendarSettings settings,
        Lazy<Schedule<T>>? sharedSchedule = null,
        Lazy<Dictionary<string, string>>? sharedSlotLabels = null
    )
    {
        this.items = items;
        onlyAccessor = kinds.All is [var only] ? only.Accessor : null;
        Kinds = kinds;
        ShownRoles = kinds.ShownRoles;
        Settings = settings;
        Conflicts = settings.Availability.MarksConflicts ? new ConflictMarks<T>(this) : null;
        schedule = sharedSchedule ?? new Lazy<Schedule<T>>(ReadRecords);
        slotLabels = sharedSlotLabels ?? new Lazy<Dictionary<string, string>>(ReadSlotLabels);
    }

    /// <summary>The records in input order. An entry's position is an index into them.</summary>
    public ReadOnlySpan<T> Items => items;

    public RecordKinds<T> Kinds { get; }

    /// <inheritdoc cref="RecordKinds{T}.ShownRoles"/>
    public ShownRoles ShownRoles { get; }

    public CalendarSettings Settings { get; }

    public DateTimeZone Zone => Settings.Zone;

    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public Schedule<T> Schedule => schedule.Value;

    public IReadOnlyList<T> Unscheduled => Schedule.Unscheduled;

    /// <summary>The slots of the settings, with the labels that records give them.</summary>
    public CategorySet Slots => labelledSlots ?? LabelSlots();

    /// <summary>The types of the settings, and those that only records name.</summary>
    public CategoriesInUse Types =>
        types ?? Keep(ref types, Settings.Types, (accessor, item) => accessor.GetEventType(item));

    /// <summary>The statuses of the settings, and those that only records name.</summary>
    public CategoriesInUse Statuses =>
        statuses
        ?? Keep(ref statuses, Settings.Statuses, (accessor, item) => accessor.GetStatus(item));

    /// <summary>Null unless the calendar has hours, closures or a capacity.</summary>
    public ConflictMarks<T>? Conflicts { get; }

    public EventAccessor<T> AccessorAt(int position) => onlyAccessor ?? Kinds.At(position).Accessor;

    /// <summary>Other settings. The records are read again only if a zone changes.</summary>
    public RecordSet<T> With(CalendarSettings settings)
    {
        var hasSameZones = settings.Zone == Zone && settings.HomeZone == Settings.HomeZone;
        var sharedSchedule = hasSameZones ? schedule : null;
        return new RecordSet<T>(items, Kinds, settings, sharedSchedule, slotLabels)
        {
            types = settings.Types == Settings.Types ? types : null,
            statuses = settings.Statuses == Settings.Statuses ? statuses : null,
        };
    }

    /// <summary>
    /// A calendar of just one record, which throws if that is bad. Slots keep their labels: a
    /// record that was moved to another room may still have the old one's name.
    /// </summary>
    /// <exception cref="ArgumentException">It is of none of the calendar's kinds.</exception>
    public RecordSet<T> Alone(T item)
    {
        var kinds = OneKind(Kinds.Of(item, items).Accessor, count: 1);
        return new RecordSet<T>([item], kinds, Settings, sharedSchedule: null, slotLabels);
    }

    public RecordSet<T> SkippingBadRecords(Action<T, CalendarDataException> report) =>
        new(items, Kinds.SkippingBadRecords(report), Settings, sharedSchedule: null, slotLabels);

    /// <summary>The occurrences that touch the days, in display order.</summary>
    public Occurrence<T>[] Touching(DayRange days) => Schedule.Window(days, this).ToArray();

    /// <summary>For a view that lists an event on each day that it touches.</summary>
    /// <exception cref="CalendarLimitException">That would make too many lines.</exception>
    public Window<T> TouchingByDay(DayRange days)
    {
        var events = Schedule.Window(days, this);
        var limit = FurtherDaysPerOccurrence * Settings.OccurrenceLimit;

        // Few views could pass the limit even if each event touched every day.
        var mostFurtherDays = (long)events.Count * (days.Count - 1);
        if (mostFurtherDays > limit && events.CountFurtherDays(days) > limit)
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
        Schedule.VisitStarts(days, Settings.OccurrenceLimit, Add);
        return totals;

        void Add(int position, int day) => totals[day - days.First].Add(QuantityAt(position));
    }

    public decimal? QuantityAt(int position) => AccessorAt(position).GetQuantity(items[position]);

    private static RecordKinds<T> OneKind(EventAccessor<T> accessor, int count) =>
        new(new RecordKind<T>(accessor, count));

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

    private Schedule<T> ReadRecords() => new(items, Kinds, Settings);

    /// <summary>Of the labels that records give one slot, the first serves.</summary>
    private Dictionary<string, string> ReadSlotLabels()
    {
        var labels = new Dictionary<string, string>();
        for (var position = 0; position < items.Length; position++)
        {
            var accessor = AccessorAt(position);
            if (items[position] is not { } item || accessor.GetSlotLabel(item) is not [_, ..] label)
                continue;

            if (accessor.GetSlot(item) is { } name)
                labels.TryAdd(name, label);
        }
        return labels;
    }

    private CategoriesInUse Keep(
        ref CategoriesInUse? kept,
        CategorySet set,
        Func<EventAccessor<T>, T, string?> nameOf
    )
    {
        var names = items.Select(
            (item, position) => item is null ? null : nameOf(AccessorAt(position), item)
        );
        var made = new CategoriesInUse(set, names);
        return Interlocked.CompareExchange(ref kept, made, null) ?? made;
    }

    private CategorySet LabelSlots() =>
        LazyInitializer.EnsureInitialized(ref labelledSlots, () =>
            Settings.Slots.Labelled(slotLabels.Value)
        );
}
