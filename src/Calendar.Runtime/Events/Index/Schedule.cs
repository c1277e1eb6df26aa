namespace Calendaring;

/// <summary>A calendar's records, read once in one zone. Calendars that differ only in other settings share it.</summary>
internal sealed class Schedule<T>
{
    private readonly WindowIndex index;
    private readonly Lazy<HashSet<string>> slotNames;

    public Schedule(T[] items, EventAccessor<T> accessor, DateTimeZone zone, Action<T, CalendarDataException>? onBadRecord)
    {
        var reader = new RecordReader<T>(accessor, zone);
        var entries = GC.AllocateUninitializedArray<Entry>(items.Length);
        var unscheduled = new List<T>();
        var count = 0;
        for (var position = 0; position < items.Length; position++)
        {
            try
            {
                if (reader.TryRead(items[position], position, out entries[count]))
                    Starts = (Starts ?? DayRange.From(entries[count].Days.First, 1)).Including(entries[count++].Days.First);
                else
                    unscheduled.Add(items[position]);
            }
            catch (CalendarDataException fault) when (onBadRecord is not null)
            {
                onBadRecord(items[position], fault);
            }
        }
        index = new(entries, count);
        slotNames = new(() =>
        {
            var names = new HashSet<string>();
            index.Visit(DayRange.All, (in entry) => names.Add(accessor.GetSlot(items[entry.Position]) ?? ""));
            return names;
        });
        Unscheduled = unscheduled.AsReadOnly();
    }

    public IReadOnlyList<T> Unscheduled { get; }

    /// <summary>The days of the earliest start and the latest; null if no record has one.</summary>
    public DayRange? Starts { get; }

    /// <summary>The slots that scheduled records are in, with an empty name for none.</summary>
    public IReadOnlySet<string> SlotNames => slotNames.Value;

    /// <summary>Visits the occurrences that touch the days, in display order.</summary>
    public void Visit(DayRange days, EntryVisitor visitor) => index.Visit(days, visitor);
}
