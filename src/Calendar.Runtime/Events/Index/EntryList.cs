using Calendaring.Layout;
using Calendaring.Time;

namespace Calendaring.Events.Index;

/// <summary>
/// Entries that lie in memory in display order, so that a view reads them straight through. They
/// are kept in pages, which stay off the large object heap.
/// </summary>
internal sealed class EntryList
{
    /// <summary>A power of two.</summary>
    public const int PageSize = 512;

    /// <summary>Fewer records than this fit the processor's cache, in whatever order they are read.</summary>
    private const int LongList = 16 * PageSize;

    /// <summary>How many scattered entries are fetched together, so that their waits overlap.</summary>
    private const int BatchSize = 64;

    private readonly Entry[][] pages;

    /// <summary>The index of each entry, in the order that they were given. Null for a short list.</summary>
    private readonly int[]? givenOrder;

    /// <param name="entries">In any order.</param>
    public EntryList(ReadOnlySpan<Entry> entries)
    {
        Count = entries.Length;
        pages = new Entry[(Count + PageSize - 1) / PageSize][];

        using var sort = new StableSort(Count);
        DisplayOrder.Sort(entries, sort);
        for (var page = 0; page < pages.Length; page++)
        {
            var first = page * PageSize;
            var size = Math.Min(PageSize, Count - first);
            pages[page] = Gather(entries, sort.Order.Slice(first, size));
        }

        givenOrder = Count >= LongList ? Invert(sort.Order) : null;
    }

    public int Count { get; }

    public bool IsLong => givenOrder is not null;

    public ref readonly Entry this[int index] =>
        ref pages[(uint)index / PageSize][(uint)index % PageSize];

    /// <summary>So many entries of one page, or fewer where the list ends.</summary>
    public ReadOnlySpan<Entry> Slice(int first, int most)
    {
        if (first >= Count)
            return [];

        var length = Math.Min(most, Count - first);
        return pages[first / PageSize].AsSpan(first % PageSize, length);
    }

    /// <summary>
    /// Visits a long list's entries that touch the days, in the order that they were given. Their
    /// records mostly lie in memory in that order.
    /// </summary>
    public void VisitAsGiven(DayRange days, EntryVisitor visitor)
    {
        Span<Entry> batch = stackalloc Entry[BatchSize];
        for (var first = 0; first < Count; first += BatchSize)
        {
            var indexes = givenOrder.AsSpan(first, Math.Min(BatchSize, Count - first));
            for (var i = 0; i < indexes.Length; i++)
                batch[i] = this[indexes[i]];

            foreach (ref readonly var entry in batch[..indexes.Length])
            {
                if (entry.Days.Touches(days))
                    visitor(entry);
            }
        }
    }

    private static int[] Invert(ReadOnlySpan<int> order)
    {
        var inverse = GC.AllocateUninitializedArray<int>(order.Length);
        for (var i = 0; i < order.Length; i++)
            inverse[order[i]] = i;

        return inverse;
    }

    private static Entry[] Gather(ReadOnlySpan<Entry> entries, ReadOnlySpan<int> indexes)
    {
        var page = GC.AllocateUninitializedArray<Entry>(indexes.Length);
        for (var i = 0; i < indexes.Length; i++)
            page[i] = entries[indexes[i]];

        return page;
    }
}
