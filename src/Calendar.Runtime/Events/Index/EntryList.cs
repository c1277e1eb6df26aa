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
    private const int PageBits = 9;
    private const int PageSize = 1 << PageBits;
    private const int InitialPages = 4;

    private Entry[][] pages = new Entry[InitialPages][];
    private int lastPosition;
    private bool isInInputOrder = true;

    public int Count { get; private set; }

    public ref readonly Entry this[int index] => ref pages[PageOf(index)][PlaceInPage(index)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Entry entry)
    {
        var index = Count;
        if (PlaceInPage(index) == 0)
            AddPage();

        pages[PageOf(index)][PlaceInPage(index)] = entry;
        Count = index + 1;

        isInInputOrder &= entry.Position >= lastPosition;
        lastPosition = entry.Position;
    }

    /// <summary>
    /// The indexes of the entries by start, then longer first, then by their records' positions.
    /// </summary>
    public int[] DisplayOrder()
    {
        // The sort is stable, so the least important criterion goes first.
        using var sort = new StableSort(Count);
        var keys = sort.Keys;
        if (!isInInputOrder)
        {
            for (var i = 0; i < keys.Length; i++)
                keys[i] = this[i].Position;
            sort.Apply();
        }

        for (var i = 0; i < keys.Length; i++)
            keys[i] = -this[i].ElapsedTicks;
        sort.Apply();

        for (var i = 0; i < keys.Length; i++)
            keys[i] = this[i].UtcStart;
        sort.Apply();

        return sort.Order.ToArray();
    }

    private static int PageOf(int index) => index >> PageBits;

    private static int PlaceInPage(int index) => index & (PageSize - 1);

    private void AddPage()
    {
        var page = PageOf(Count);
        if (page == pages.Length)
            Array.Resize(ref pages, 2 * pages.Length);

        var size = Math.Min(PageSize, capacity - Count);
        pages[page] = GC.AllocateUninitializedArray<Entry>(size);
    }
}
