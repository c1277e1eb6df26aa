using System.Numerics;

namespace Calendaring;

/// <summary>
/// Entries in display order, under a tree that knows the days which each block of them touches.
/// A query visits only blocks that hold a match, so one very long event does not make it scan the rest.
/// </summary>
internal sealed class WindowIndex
{
    private const int BlockSize = 32;

    private readonly Entry[] entries;
    private readonly int[] order;
    private readonly DayRange[] tree;

    /// <param name="entries">In input order. The index keeps the array.</param>
    /// <param name="count">How many of them are in use.</param>
    public WindowIndex(Entry[] entries, int count)
    {
        this.entries = entries;
        order = DisplayOrder(entries.AsSpan(0, count));

        var leaves = (int)BitOperations.RoundUpToPowerOf2((uint)(count / BlockSize + 1));
        tree = new DayRange[2 * leaves];
        tree.AsSpan().Fill(new(int.MaxValue, int.MinValue));
        for (var i = 0; i < count; i++)
            tree[leaves + i / BlockSize] = Union(tree[leaves + i / BlockSize], entries[order[i]].Days);
        for (var node = leaves - 1; node > 0; node--)
            tree[node] = Union(tree[2 * node], tree[2 * node + 1]);
    }

    /// <summary>Visits the entries that touch the days, in display order.</summary>
    public void Visit(DayRange days, EntryVisitor visitor) => Visit(1, days, visitor);

    /// <summary>The indexes of the entries by start, then longer first, then as given.</summary>
    public static int[] DisplayOrder(ReadOnlySpan<Entry> entries)
    {
        using var sort = new StableSort(entries.Length);
        var keys = sort.Keys;
        for (var i = 0; i < keys.Length; i++)
            keys[i] = entries[i].Start - entries[i].End;
        sort.Apply();
        for (var i = 0; i < keys.Length; i++)
            keys[i] = entries[i].Start;
        sort.Apply();
        return sort.Order.ToArray();
    }

    private static DayRange Union(DayRange a, DayRange b) => new(Math.Min(a.First, b.First), Math.Max(a.Last, b.Last));

    private void Visit(int node, DayRange days, EntryVisitor visitor)
    {
        if (!tree[node].Touches(days))
            return;
        var block = node - tree.Length / 2;
        if (block < 0)
        {
            Visit(2 * node, days, visitor);
            Visit(2 * node + 1, days, visitor);
            return;
        }
        foreach (var index in order.AsSpan(block * BlockSize, Math.Min(BlockSize, order.Length - block * BlockSize)))
        {
            if (entries[index].Days.Touches(days))
                visitor(entries[index]);
        }
    }
}
