using Calendaring.Layout;

namespace Calendaring.Events.Index;

/// <summary>
/// Entries that lie in memory in display order, so that a view reads them straight through. They
/// are kept in pages, which stay off the large object heap.
/// </summary>
internal sealed class EntryList
{
    /// <summary>A power of two.</summary>
    public const int PageSize = 512;

    private readonly Entry[][] pages;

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
    }

    public int Count { get; }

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

    private static Entry[] Gather(ReadOnlySpan<Entry> entries, ReadOnlySpan<int> indexes)
    {
        var page = GC.AllocateUninitializedArray<Entry>(indexes.Length);
        for (var i = 0; i < indexes.Length; i++)
            page[i] = entries[indexes[i]];

        return page;
    }
}
