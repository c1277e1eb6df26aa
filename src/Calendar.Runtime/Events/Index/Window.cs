using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>
/// What touches a run of days, in display order. An occurrence is made only when asked for, since a
/// crowded month shows few of its events. A <em>place</em> is an index into that order.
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
            if (made is null)
                Interlocked.CompareExchange(ref made, new Occurrence<T>[Count], comparand: null);

            ref var occurrence = ref made[place];
            if (occurrence is null)
                Interlocked.CompareExchange(ref occurrence, Make(place), comparand: null);

            return occurrence;
        }
    }

    public ref readonly Entry EntryAt(int place) => ref entries[indexes[place]];

    /// <summary>New occurrences of them all, for whoever has no more use for the window.</summary>
    public Occurrence<T>[] ToArray()
    {
        var all = new Occurrence<T>[Count];

        // Writing through a span checks the array's type once, not for each item.
        var room = all.AsSpan();
        for (var place = 0; place < room.Length; place++)
            room[place] = Make(place);

        return all;
    }

    /// <summary>
    /// The same, one by one. A large array would outlive its view, and keep them all from being
    /// collected young.
    /// </summary>
    public IEnumerable<Occurrence<T>> MakeEach()
    {
        for (var place = 0; place < Count; place++)
            yield return Make(place);
    }

    /// <summary>The occurrences that touch some of the days.</summary>
    public Occurrence<T>[] Touching(DayRange days)
    {
        var places = Enumerable.Range(0, Count).Where(place => EntryAt(place).Days.Touches(days));
        return [.. places.Select(place => this[place])];
    }

    /// <summary>For each of the days, the places of the entries that touch it.</summary>
    public int[][] ByDay(DayRange days)
    {
        var counts = CountByDay(days);
        var placesByDay = Array.ConvertAll(counts, count => count == 0 ? [] : new int[count]);

        // From here on, the counts say how much of each day's array is filled.
        Array.Clear(counts);
        for (var place = 0; place < Count; place++)
        {
            var touched = EntryAt(place).Days.Intersect(days);
            for (var day = touched.First; day <= touched.Last; day++)
            {
                var index = day - days.First;
                placesByDay[index][counts[index]++] = place;
            }
        }

        return placesByDay;
    }

    /// <summary>Over all entries, how many of the days each touches after its first.</summary>
    public long CountFurtherDays(DayRange days)
    {
        var furtherDays = 0L;
        for (var place = 0; place < Count; place++)
            furtherDays += EntryAt(place).Days.Intersect(days).Count - 1;

        return furtherDays;
    }

    public Occurrence<T>[] At(int[] places) => Array.ConvertAll(places, place => this[place]);

    /// <summary>Adds up those at the places that start on a day.</summary>
    public Totals TotalsOf(int[] places, int day)
    {
        var hasQuantity = records.Kinds.HasRole(EventRole.Quantity);
        var totals = new Totals();
        foreach (var place in places)
        {
            ref readonly var entry = ref EntryAt(place);
            if (entry.Days.First != day)
                continue;

            var quantity = hasQuantity ? records.QuantityAt(entry.Position) : null;
            totals.Add(quantity);
        }

        return totals;
    }

    /// <summary>For each of the days, the number of entries that touch it.</summary>
    private int[] CountByDay(DayRange days)
    {
        var counts = new int[days.Count];
        for (var place = 0; place < Count; place++)
        {
            var touched = EntryAt(place).Days.Intersect(days);
            for (var day = touched.First; day <= touched.Last; day++)
                counts[day - days.First]++;
        }

        return counts;
    }

    private Occurrence<T> Make(int place)
    {
        ref readonly var entry = ref EntryAt(place);
        return new Occurrence<T>(records, records.Items[entry.Position], entry);
    }
}
