using Calendaring.Events.Kinds;
using Calendaring.Events.Repeats;
using Calendaring.Settings;
using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>
/// A calendar's records, read once in one zone. Calendars that differ only in other settings share
/// it.
/// </summary>
internal sealed class Schedule<T>
{
    private readonly DateTimeZone zone;

    /// <summary>The records that do not repeat.</summary>
    private readonly WindowIndex singles;
    private readonly List<Series> allSeries = [];

    /// <summary>
    /// An entry for each series, whose position is its place in <see cref="allSeries"/> and whose
    /// days are its reach. Null if no record repeats.
    /// </summary>
    private readonly WindowIndex? seriesIndex;
    private readonly Lazy<HashSet<string>> slotNames;

    /// <param name="items">The records, in input order.</param>
    /// <param name="kinds">How to read them.</param>
    /// <param name="settings">The calendar's settings, for its zones.</param>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public Schedule(T[] items, RecordKinds<T> kinds, CalendarSettings settings)
    {
        var singleEntries = new EntryList(items.Length);
        var unscheduled = new List<T>();
        var startDays = DayRange.None;

        var position = 0;
        foreach (var kind in kinds.All)
        {
            var reader = new RecordReader<T>(kind.Accessor, settings);
            for (var end = position + kind.Count; position < end; position++)
            {
                var item = items[position];
                try
                {
                    if (!reader.TryRead(item, position, out var entry))
                    {
                        unscheduled.Add(item);
                        continue;
                    }

                    if (reader.MayRepeat && reader.ReadSeries(item, entry) is { } series)
                        allSeries.Add(series);
                    else
                        singleEntries.Add(entry);
                    startDays = startDays.Including(entry.Days.First);
                }
                catch (CalendarDataException fault) when (kind.OnBadRecord is not null)
                {
                    kind.OnBadRecord(item, fault);
                }
            }
        }

        zone = settings.Zone;
        singles = new WindowIndex(singleEntries);
        seriesIndex = allSeries.Count > 0 ? IndexByReach(allSeries) : null;
        slotNames = new Lazy<HashSet<string>>(() => ReadSlotNames(items, kinds));
        Unscheduled = unscheduled.AsReadOnly();
        Starts = startDays == DayRange.None ? null : startDays;
    }

    /// <summary>The records that have no start, in input order.</summary>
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
        foreach (var series in allSeries)
            visitor(series.First, series);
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
        return new Window<T>(records, entries, entries.DisplayOrder());
    }

    /// <summary>Visits the occurrences of series that touch the days, in any order.</summary>
    public void VisitSeries(DayRange days, int limit, EntryVisitor visitor)
    {
        if (seriesIndex is null)
            return;

        var expansion = new Expansion(zone, limit);
        seriesIndex.Visit(days, Expand);

        void Expand(in Entry reach) => allSeries[reach.Position].Visit(days, expansion, visitor);
    }

    private static WindowIndex IndexByReach(List<Series> allSeries)
    {
        var reaches = new EntryList(allSeries.Count);
        foreach (var series in allSeries)
            reaches.Add(series.First with { Position = reaches.Count, Days = series.Reach });

        return new WindowIndex(reaches);
    }

    private HashSet<string> ReadSlotNames(T[] items, RecordKinds<T> kinds)
    {
        var names = new HashSet<string>();
        foreach (var series in allSeries)
            AddSlot(series.First);

        singles.Visit(DayRange.All, AddSlot);
        return names;

        void AddSlot(in Entry entry) =>
            names.Add(kinds.At(entry.Position).Accessor.GetSlot(items[entry.Position]) ?? "");
    }
}
