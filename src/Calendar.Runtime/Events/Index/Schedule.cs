using System.Runtime.InteropServices;

namespace Calendaring;

/// <summary>A calendar's records, read once in one zone. Calendars that differ only in other settings share it.</summary>
internal sealed class Schedule<T>
{
    private readonly DateTimeZone zone;
    private readonly WindowIndex singles;
    private readonly List<Series> series = [];

    /// <summary>An entry for each series, whose position is its place in <see cref="series"/> and whose days are its reach.</summary>
    private readonly WindowIndex? seriesIndex;
    private readonly Lazy<HashSet<string>> slotNames;

    public Schedule(T[] items, EventAccessor<T> accessor, DateTimeZone zone, Action<T, CalendarDataException>? onBadRecord)
    {
        this.zone = zone;
        var reader = new RecordReader<T>(accessor, zone);
        var entries = GC.AllocateUninitializedArray<Entry>(items.Length);
        var unscheduled = new List<T>();
        var (count, starts) = (0, new DayRange(int.MaxValue, int.MinValue));
        for (var position = 0; position < items.Length; position++)
        {
            try
            {
                if (!reader.TryRead(items[position], position, out entries[count]))
                {
                    unscheduled.Add(items[position]);
                    continue;
                }
                var repeats = reader.ReadSeries(items[position], entries[count]);
                starts = starts.Including(entries[count].Days.First);
                if (repeats is null)
                    count++;
                else
                    series.Add(repeats);
            }
            catch (CalendarDataException fault) when (onBadRecord is not null)
            {
                onBadRecord(items[position], fault);
            }
        }

        singles = new(entries, count);
        if (series.Count > 0)
            seriesIndex = new([.. series.Select((one, i) => one.First with { Position = i, Days = one.Reach })], series.Count);
        (Unscheduled, Starts) = (unscheduled.AsReadOnly(), starts.First <= starts.Last ? starts : null);
        slotNames = new(() =>
        {
            var names = series.Select(one => accessor.GetSlot(items[one.First.Position]) ?? "").ToHashSet();
            singles.Visit(DayRange.All, (in entry) => names.Add(accessor.GetSlot(items[entry.Position]) ?? ""));
            return names;
        });
    }

    public IReadOnlyList<T> Unscheduled { get; }

    /// <summary>The days of the earliest record's start and the latest's; null if no record has one.</summary>
    public DayRange? Starts { get; }

    /// <summary>The slots that scheduled records are in, with an empty name for none.</summary>
    public IReadOnlySet<string> SlotNames => slotNames.Value;

    /// <summary>Visits each record that is on the calendar once, in no order: a series with its first occurrence.</summary>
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

    /// <summary>Visits the occurrences that touch the days, in display order.</summary>
    public void Visit(DayRange days, int limit, EntryVisitor visitor)
    {
        if (seriesIndex is null)
        {
            singles.Visit(days, visitor);
            return;
        }

        var repeats = new List<Entry>();
        VisitSeries(days, limit, (in entry) => repeats.Add(entry));
        var order = WindowIndex.DisplayOrder(CollectionsMarshal.AsSpan(repeats));
        var next = 0;
        singles.Visit(days, (in single) =>
        {
            while (next < order.Length && repeats[order[next]].ComesBefore(single))
                visitor(repeats[order[next++]]);
            visitor(single);
        });
        while (next < order.Length)
            visitor(repeats[order[next++]]);
    }

    /// <summary>In input order.</summary>
    private void VisitSeries(DayRange days, int limit, EntryVisitor visitor)
    {
        if (seriesIndex is null)
            return;
        var near = new List<int>();
        seriesIndex.Visit(days, (in entry) => near.Add(entry.Position));
        near.Sort();
        var expansion = new Expansion(zone, limit);
        foreach (var index in near)
            series[index].Visit(days, expansion, visitor);
    }
}
