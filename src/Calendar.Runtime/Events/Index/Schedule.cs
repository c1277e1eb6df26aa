using Calendaring.Events.Repeats;
using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>
/// A calendar's records, read once in one zone. Calendars that differ only in other settings share
/// it.
/// </summary>
internal sealed class Schedule<T>
{
    private readonly DateTimeZone zone;
    private readonly WindowIndex singles;
    private readonly List<Series> series = [];

    /// <summary>
    /// An entry for each series, whose position is its place in <see cref="series"/> and whose days
    /// are its reach.
    /// </summary>
    private readonly WindowIndex? seriesIndex;
    private readonly Lazy<HashSet<string>> slotNames;

    public Schedule(
        T[] items,
        EventAccessor<T> accessor,
        DateTimeZone zone,
        Action<T, CalendarDataException>? onBadRecord
    )
    {
        this.zone = zone;
        var reader = new RecordReader<T>(accessor, zone);
        var entries = new EntryList(items.Length);
        var unscheduled = new List<T>();
        var starts = DayRange.None;
        for (var position = 0; position < items.Length; position++)
        {
            try
            {
                if (!reader.TryRead(items[position], position, out var entry))
                {
                    unscheduled.Add(items[position]);
                    continue;
                }
                var repeats = reader.MayRepeat ? reader.ReadSeries(items[position], entry) : null;
                starts = starts.Including(entry.Days.First);
                if (repeats is null)
                    entries.Add(entry);
                else
                    series.Add(repeats);
            }
            catch (CalendarDataException fault) when (onBadRecord is not null)
            {
                onBadRecord(items[position], fault);
            }
        }

        singles = new(entries);
        if (series.Count > 0)
        {
            var reaches = new EntryList(series.Count);
            series.ForEach(one =>
                reaches.Add(one.First with { Position = reaches.Count, Days = one.Reach })
            );
            seriesIndex = new(reaches);
        }
        (Unscheduled, Starts) = (
            unscheduled.AsReadOnly(),
            starts.First <= starts.Last ? starts : null
        );
        slotNames = new(() =>
        {
            var names = series
                .Select(one => accessor.GetSlot(items[one.First.Position]) ?? "")
                .ToHashSet();
            singles.Visit(DayRange.All, (in entry) =>
                names.Add(accessor.GetSlot(items[entry.Position]) ?? "")
            );
            return names;
        });
    }

    public IReadOnlyList<T> Unscheduled { get; }

    /// <summary>
    /// The days of the earliest record's start and the latest's; null if no record has one.
    /// </summary>
    public DayRange? Starts { get; }

    /// <summary>The slots that scheduled records are in, with an empty name for none.</summary>
    public IReadOnlySet<string> SlotNames => slotNames.Value;

    /// <summary>
    /// Visits each record that is on the calendar once, in no order: a series with its first
    /// occurrence.
    /// </summary>
    public void VisitRecords(Action<Entry, Series?> visitor)
    {
        singles.Visit(DayRange.All, (in entry) => visitor(entry, null));
        series.ForEach(one => visitor(one.First, one));
    }

    /// <summary>Visits the occurrences that touch the days, keeping none of them.</summary>
    public void VisitInAnyOrder(DayRange days, int limit, EntryVisitor visitor)
    {
        singles.Visit(days, visitor);
        VisitSeries(days, limit, visitor);
    }

    /// <summary>The occurrences that touch the days.</summary>
    public Window<T> Window(DayRange days, RecordSet<T> records)
    {
        if (seriesIndex is null)
            return singles.Window(days, records);
        var entries = new EntryList();
        VisitInAnyOrder(days, records.Settings.OccurrenceLimit, entries.Add);
        return new(records, entries, entries.DisplayOrder());
    }

    /// <summary>Visits the occurrences of series that touch the days, in any order.</summary>
    public void VisitSeries(DayRange days, int limit, EntryVisitor visitor)
    {
        if (seriesIndex is null)
            return;
        var expansion = new Expansion(zone, limit);
        seriesIndex.Visit(days, (in entry) =>
            series[entry.Position].Visit(days, expansion, visitor)
        );
    }
}
