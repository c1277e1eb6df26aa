using Calendaring.Events.Kinds;
using Calendaring.Events.Repeats;
using Calendaring.Layout;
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
    private readonly int recordCount;

    /// <summary>The records that do not repeat.</summary>
    private readonly WindowIndex singles;
    private readonly List<Series> allSeries = [];
    private readonly List<T> unscheduled = [];

    /// <summary>
    /// An entry for each series, whose position is its place in <see cref="allSeries"/> and whose
    /// days are its reach. Null if no record repeats.
    /// </summary>
    private readonly WindowIndex? seriesIndex;
    private readonly Lazy<HashSet<string>> slotNames;
    private DayRange startDays = DayRange.None;

    /// <param name="items">The records, in input order.</param>
    /// <param name="kinds">How to read them.</param>
    /// <param name="settings">The calendar's settings, for its zones.</param>
    /// <exception cref="CalendarDataException">Some record is bad.</exception>
    public Schedule(T[] items, RecordKinds<T> kinds, CalendarSettings settings)
    {
        using var room = new Scratch<Entry>(items.Length);
        var singleCount = 0;
        var position = 0;
        foreach (var kind in kinds.All)
        {
            var ofKind = new ReadOnlySpan<T>(items, position, kind.Count);
            singleCount += Read(ofKind, position, kind, settings, room.Span[singleCount..]);
            position += kind.Count;
        }

        zone = settings.Zone;
        recordCount = items.Length;
        singles = new WindowIndex(new EntryList(room.Span[..singleCount]));
        seriesIndex = allSeries.Count > 0 ? IndexByReach(allSeries) : null;
        slotNames = new Lazy<HashSet<string>>(() => ReadSlotNames(items, kinds));
        Unscheduled = unscheduled.AsReadOnly();
    }

    /// <summary>The records that have no start, in input order.</summary>
    public IReadOnlyList<T> Unscheduled { get; }

    /// <summary>
    /// The days of the earliest record's start and the latest's; null if no record has one.
    /// </summary>
    public DayRange? Starts => startDays == DayRange.None ? null : startDays;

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

    /// <summary>Visits the occurrences that start on the days, in any order.</summary>
    public void VisitStarts(DayRange days, int limit, StartVisitor visitor)
    {
        singles.VisitStarts(days, recordCount, visitor);
        VisitSeries(days, limit, VisitIfStarting);

        void VisitIfStarting(in Entry entry)
        {
            if (days.Contains(entry.Days.First))
                visitor(entry.Position, entry.Days.First);
        }
    }

    /// <summary>The occurrences that touch the days.</summary>
    public Window<T> Window(DayRange days, RecordSet<T> records)
    {
        if (seriesIndex is null)
            return singles.Window(days, records);

        using var found = new EntryBuffer();
        VisitInAnyOrder(days, records.Settings.OccurrenceLimit, found.Add);

        var entries = new EntryList(found.Entries);
        return new Window<T>(records, entries, [.. Enumerable.Range(0, entries.Count)]);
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
        using var reaches = new Scratch<Entry>(allSeries.Count);
        for (var i = 0; i < allSeries.Count; i++)
            reaches.Span[i] = allSeries[i].First with { Position = i, Days = allSeries[i].Reach };

        return new WindowIndex(new EntryList(reaches.Span));
    }

    /// <summary>Reads the records of one kind, and files those that repeat or have no start.</summary>
    /// <returns>The number of the others, whose entries are then in the room.</returns>
    private int Read(
        ReadOnlySpan<T> items,
        int firstPosition,
        RecordKind<T> kind,
        CalendarSettings settings,
        Span<Entry> room
    )
    {
        var reader = new RecordReader<T>(kind.Accessor, settings);
        var count = 0;
        for (var i = 0; i < items.Length; i++)
        {
            try
            {
                if (ReadSingle(reader, items[i], firstPosition + i, out room[count]))
                    count++;
            }
            catch (CalendarDataException fault) when (kind.OnBadRecord is not null)
            {
                kind.OnBadRecord(items[i], fault);
            }
        }

        return count;
    }

    /// <summary>False for a record that repeats or has no start, which it files.</summary>
    private bool ReadSingle(RecordReader<T> reader, T item, int position, out Entry entry)
    {
        if (!reader.TryRead(item, position, out entry))
        {
            unscheduled.Add(item);
            return false;
        }

        var series = reader.MayRepeat ? reader.ReadSeries(item, entry) : null;
        if (series is not null)
            allSeries.Add(series);

        startDays = startDays.Including(entry.Days.First);
        return series is null;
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
