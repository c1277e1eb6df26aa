using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>
/// What touches a run of days, in display order. An occurrence is made only when asked for, since a
/// crowded month shows few of its events.
/// </summary>
/// <param name="records">The records' calendar.</param>
/// <param name="entries">These entries and perhaps others.</param>
/// <param name="indexes">Where in <paramref name="entries"/> each one is.</param>
internal sealed class Window<T>(RecordSet<T> records, EntryList entries, int[] indexes)
{
    private Occurrence<T>?[]? made;

    public int Count => indexes.Length;

    /// <summary>The same object each time, on any thread.</summary>
    public Occurrence<T> this[int place]
    {
        get
        {
            ref var slot = ref (
                made
                ?? Interlocked.CompareExchange(ref made, new Occurrence<T>[Count], null)
                ?? made
            )[place];
            return slot ?? Interlocked.CompareExchange(ref slot, Make(place), null) ?? slot;
        }
    }

    public ref readonly Entry EntryAt(int place) => ref entries[indexes[place]];

    /// <summary>New occurrences of them all, for whoever has no more use for the window.</summary>
    public Occurrence<T>[] ToArray()
    {
        var all = new Occurrence<T>[Count];
        var room = all.AsSpan();
        for (var place = 0; place < room.Length; place++)
            room[place] = Make(place);
        return all;
    }

    /// <summary>The occurrences that touch some of the days.</summary>
    public Occurrence<T>[] Touching(DayRange days) =>
        [
            .. Enumerable
                .Range(0, Count)
                .Where(place => EntryAt(place).Days.Touches(days))
                .Select(place => this[place]),
        ];

    /// <summary>For each of the days, the places of the entries that touch it.</summary>
    public int[][] ByDay(DayRange days)
    {
        var counts = new int[days.Count];
        for (var place = 0; place < Count; place++)
        {
            var touched = EntryAt(place).Days.Intersect(days);
            for (var day = touched.First; day <= touched.Last; day++)
                counts[day - days.First]++;
        }

        var byDay = Array.ConvertAll(counts, count => count == 0 ? [] : new int[count]);
        Array.Clear(counts);
        for (var place = 0; place < Count; place++)
        {
            var touched = EntryAt(place).Days.Intersect(days);
            for (
                var index = touched.First - days.First;
                index <= touched.Last - days.First;
                index++
            )
                byDay[index][counts[index]++] = place;
        }
        return byDay;
    }

    public Occurrence<T>[] At(int[] places) => Array.ConvertAll(places, place => this[place]);

    /// <summary>Adds up those at the places that start on a day.</summary>
    public Totals TotalsOf(int[] places, int day)
    {
        var (totals, hasQuantity) = (new Totals(), records.Accessor.HasRole(EventRole.Quantity));
        foreach (var place in places)
        {
            ref readonly var entry = ref EntryAt(place);
            if (entry.Days.First == day)
                totals.Add(
                    hasQuantity ? records.Accessor.GetQuantity(records.Items[entry.Position]) : null
                );
        }
        return totals;
    }

    private Occurrence<T> Make(int place)
    {
        ref readonly var entry = ref EntryAt(place);
        return new(records, records.Items[entry.Position], entry);
    }
}
