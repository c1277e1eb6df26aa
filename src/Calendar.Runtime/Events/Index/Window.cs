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
    private readonly bool hasQuantity = records.Kinds.HasRole(EventRole.Quantity);
    private readonly Lock making = new();
    private Occurrence<T>?[]? made;
    private DayRange[]? daysByPlace;

    public int Count => indexes.Length;

    /// <summary>
    /// The days that each touches. Views go over these many times, so they lie close together.
    /// </summary>
    public ReadOnlySpan<DayRange> Days => daysByPlace ??= ReadDays();

    public ref readonly Entry EntryAt(int place) => ref entries[indexes[place]];

    /// <summary>The occurrence at a place: the same object each time, on any thread.</summary>
    public Occurrence<T> At(int place)
    {
        lock (making)
        {
            made ??= new Occurrence<T>[Count];
            return made[place] ??= Make(place);
        }
    }

    /// <summary>The occurrences at some places: the same objects each time, on any thread.</summary>
    public Occurrence<T>[] At(ReadOnlySpan<int> places)
    {
        // A time grid mostly asks for none, and then needs no room to keep any.
        if (places.IsEmpty)
            return [];

        var found = new Occurrence<T>[places.Length];

        // Writing through a span checks the array's type once, not for each item.
        var room = found.AsSpan();
        lock (making)
        {
            Span<Occurrence<T>?> kept = made ??= new Occurrence<T>[Count];
            for (var i = 0; i < room.Length; i++)
                room[i] = kept[places[i]] ??= Make(places[i]);
        }

        return found;
    }

    /// <summary>New occurrences of them all, for whoever has no more use for the window.</summary>
    public Occurrence<T>[] ToArray()
    {
        var all = new Occurrence<T>[Count];
        var room = all.AsSpan();
        for (var place = 0; place < room.Length; place++)
            room[place] = Make(place);

        return all;
    }

    /// <summary>
    /// A new occurrence, which the window does not keep. A large array would outlive its view, and
    /// keep them all from being collected young.
    /// </summary>
    public Occurrence<T> Make(int place)
    {
        ref readonly var entry = ref EntryAt(place);
        return new Occurrence<T>(records, records.Items[entry.Position], entry);
    }

    /// <summary>The occurrences that touch some of the days.</summary>
    public Occurrence<T>[] Touching(DayRange days) =>
        At([.. Enumerable.Range(0, Count).Where(place => Days[place].Touches(days))]);

    /// <summary>For each of the days, the places of the entries that touch it.</summary>
    public int[][] ByDay(DayRange days)
    {
        var counts = CountByDay(days);
        var placesByDay = Array.ConvertAll(counts, count => count == 0 ? [] : new int[count]);

        // From here on, the counts say how much of each day's array is filled.
        Array.Clear(counts);
        var all = Days;
        for (var place = 0; place < all.Length; place++)
        {
            var touched = all[place].Intersect(days);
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
        foreach (var touched in Days)
            furtherDays += touched.Intersect(days).Count - 1;

        return furtherDays;
    }

    public decimal? QuantityAt(int place) =>
        hasQuantity ? records.QuantityAt(EntryAt(place).Position) : null;

    /// <summary>Adds up those at the places that start on a day.</summary>
    public Totals TotalsOf(int[] places, int day)
    {
        var totals = new Totals();
        var all = Days;
        foreach (var place in places)
        {
            if (all[place].First == day)
                totals.Add(QuantityAt(place));
        }

        return totals;
    }

    private DayRange[] ReadDays()
    {
        var days = GC.AllocateUninitializedArray<DayRange>(Count);
        for (var place = 0; place < days.Length; place++)
            days[place] = EntryAt(place).Days;

        return days;
    }

    /// <summary>For each of the days, the number of entries that touch it.</summary>
    private int[] CountByDay(DayRange days)
    {
        var counts = new int[days.Count];
        foreach (var own in Days)
        {
            var touched = own.Intersect(days);
            for (var day = touched.First; day <= touched.Last; day++)
                counts[day - days.First]++;
        }

        return counts;
    }
}
