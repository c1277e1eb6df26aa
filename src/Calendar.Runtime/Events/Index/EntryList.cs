using System.Runtime.CompilerServices;
using Calendaring.Layout;

namespace Calendaring.Events.Index;

/// <summary>
/// A list of entries in pages, so that it never copies itself to grow and stays off the large
/// object heap.
/// </summary>
/// <param name="capacity">The most that will be added, or int.MaxValue if that is unknown.</param>
internal sealed class EntryList(int capacity = int.MaxValue)
{
    private const int PageBits = 9,
        PageSize = 1 << PageBits;

    private Entry[][] pages = new Entry[4][];

    public int Count { get; private set; }

    public ref readonly Entry this[int index] =>
        ref pages[index >> PageBits][index & (PageSize - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Entry entry)
    {
        if ((Count & (PageSize - 1)) == 0)
            AddPage();
        pages[Count >> PageBits][Count++ & (PageSize - 1)] = entry;
    }

    /// <summary>
    /// The indexes of the entries by start, then longer first, then by their records' positions.
    /// </summary>
    public int[] DisplayOrder()
    {
        using var sort = new StableSort(Count);
        var keys = sort.Keys;
        if (!IsInInputOrder())
        {
            for (var i = 0; i < keys.Length; i++)
                keys[i] = this[i].Position;
            sort.Apply();
        }
        for (var i = 0; i < keys.Length; i++)
            keys[i] = this[i].UtcStart - this[i].UtcEnd;
        sort.Apply();
        for (var i = 0; i < keys.Length; i++)
            keys[i] = this[i].UtcStart;
        sort.Apply();
        return sort.Order.ToArray();
    }

    private bool IsInInputOrder()
    {
        for (var i = 1; i < Count; i++)
        {
            if (this[i].Position < this[i - 1].Position)
                return false;
        }
        return true;
    }

    private void AddPage()
    {
        if (Count >> PageBits == pages.Length)
            Array.Resize(ref pages, 2 * pages.Length);
        pages[Count >> PageBits] = GC.AllocateUninitializedArray<Entry>(
            Math.Min(PageSize, capacity - Count)
        );
    }
}
